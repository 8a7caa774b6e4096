import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import { ScriptError } from '../commands.ts'
import { installCommands } from './debian.ts'

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Does the work on the user's display, or on a virtual one of its own where there is none. */
export async function withDisplay<Result>(
  work: (env: NodeJS.ProcessEnv) => Promise<Result>,
): Promise<Result> {
  if (hasDisplay()) return work({})
  await installCommands({ Xvfb: 'xvfb' })
  // With -displayfd the server takes a free display number and reports it once ready, so runs cannot collide.
  const server = spawn('Xvfb', [
    '-displayfd',
    '1',
    '-screen',
    '0',
    '1920x1200x24',
    '-nolisten',
    'tcp',
    '-noreset',
  ])
  let complaints = ''
  server.stderr.on('data', (text) => (complaints += text))
  try {
    const number = await firstLine(server.stdout)
    if (!number) throw new ScriptError(`The virtual display (Xvfb) did not start.\n${complaints}`)
    return await work({ DISPLAY: `:${number}` })
  } finally {
    server.kill()
  }
}

async function firstLine(input: Readable): Promise<string | undefined> {
  for await (const line of createInterface({ input })) return line
}
