#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { InputError, messageOf } from '@core/input-error'
import { description, version } from '../package.json'
import { addExperimentCommand } from './experiment'
import { addGenerateCommand } from './generate'
import { addImportCommand } from './import'
import { addSolveCommand } from './solve'

const BAD_INPUT = 2

async function main(): Promise<void> {
  const program = new Command('triplematch').description(description).version(version).exitOverride()
  addSolveCommand(program)
  addImportCommand(program)
  addGenerateCommand(program)
  addExperimentCommand(program)
  await program.parseAsync()
}

// A reader that has seen enough, such as `head`, closes the pipe: that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`triplematch: ${error.message}`)
  process.exit(error.code === 'EPIPE' ? 0 : 1)
})

main().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT
    return
  }
  console.error(`triplematch: ${messageOf(error)}`)
  process.exitCode = error instanceof InputError ? BAD_INPUT : 1
})
