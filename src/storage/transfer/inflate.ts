import {Inflate} from 'fflate'

/** Deflate packs at most about 1,000 to 1, so one step cannot go far past the limit. */
const STEP_BYTES = 512
/** Twice the longest block that gives no output until all of it is there. */
const MOST_IDLE_BYTES = 2 * 65_536

/** Unpacks deflated bytes, and gives up as soon as they come to more than `limit`. */
export function inflateWithin(
  limit: number,
  packed: Uint8Array,
): Uint8Array | 'too large' | 'damaged' {
  const parts: Uint8Array[] = []
  let size = 0
  let idleBytes = 0
  const stream = new Inflate((part) => {
    parts.push(part)
    size += part.length
    idleBytes = part.length > 0 ? 0 : idleBytes + STEP_BYTES
  })

  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    try {
      stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length)
    } catch {
      return 'damaged'
    }
    if (size > limit) return 'too large'
    // fflate copies all unused input at each step, so junk after the end would take minutes.
    if (idleBytes > MOST_IDLE_BYTES) return 'damaged'
  }

  const bytes = new Uint8Array(size)
  let end = 0
  for (const part of parts) {
    bytes.set(part, end)
    end += part.length
  }
  return bytes
}
