// Measures the solver. `npm run bench -- proof rota-2000 mine.json` runs one study, on cases or problem files.
import { cpus } from 'node:os'
import { ScriptError, script } from '../commands.ts'
import { CASES } from './cases.ts'
import { STUDIES } from './studies.ts'
import { buildEntrant } from './trial.ts'

await script(async () => {
  const [study, ...names] = process.argv.slice(2)
  if (study && !(study in STUDIES))
    throw new ScriptError(`The studies are ${Object.keys(STUDIES).join(', ')}.`)
  if (!names.every((name) => name in CASES || name.endsWith('.json')))
    throw new ScriptError(`The cases are ${Object.keys(CASES).join(', ')}, and any problem file.`)
  await buildEntrant()
  console.log(`On ${cpus().length} cores of ${cpus()[0].model}`)
  for (const run of study ? [STUDIES[study]] : Object.values(STUDIES))
    await run(names.length ? names : undefined)
  return 0
})
