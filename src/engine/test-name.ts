export function isTestName(name: string): boolean {
  return /^test(?![\p{L}\p{N}_$])/u.test(name)
}
