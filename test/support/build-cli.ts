import { build } from 'vite'

// Tests of the engine and the command line run the built workers.
export default async function setup() {
  await build({ configFile: 'vite.cli.config.ts' })
}
