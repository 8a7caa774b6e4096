import type { Command } from 'commander'
import { writeProblem } from '@core/problem/file/write'
import { randomProblem } from '@core/problem/generate'
import type { RandomRecipe } from '@core/problem/generate'
import { MAX_MEMBERS } from '@core/problem/model'
import { MAX_SEED } from '@core/random'
import { numberIn } from './arguments'

export function addGenerateCommand(program: Command): void {
  program
    .command('generate')
    .description('print a random problem, made as in the paper')
    .option('--size <n>', 'members in each list', numberIn({ min: 0, max: MAX_MEMBERS, whole: true }), 50)
    .option('--density <q>', 'the chance that a pair is allowed', numberIn({ min: 0, max: 1 }), 0.07)
    .option(
      '--seed <n>',
      'the same seed gives the same problem',
      numberIn({ min: 0, max: MAX_SEED, whole: true }),
      1,
    )
    .action((recipe: RandomRecipe) => {
      process.stdout.write(writeProblem(randomProblem(recipe)))
    })
}
