import {defineConfig} from 'vitest/config'

// The files here end in `.firefox.ts`, which keeps them out of `npm test`.
export default defineConfig({
  test: {
    include: ['tests/firefox/*.firefox.ts'],
    globalSetup: 'tests/firefox/support/global-setup.ts',
    expect: {requireAssertions: true, poll: {timeout: 20_000, interval: 20}},
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
})
