import { applyEdits, editsInFile } from '#shared/check/commands/edit.ts'
import { logicalLines } from '#shared/check/commands/lines.ts'
import { upgradeLine, type Remark } from './command-line.ts'
import type { Finding } from './result.ts'
import { addChange, addLeftover, findingOf, type Place } from './run.ts'

/** The function's new text. All but the arguments that changed stays as it was. */
export function upgradeFunction(source: string, place: Place): string {
  const { run, path } = place
  // A hint can be cut in two by a continued line, so only a file without any is judged whole.
  if (!run.mayBeOld(source) && !/\\\s*$/m.test(source)) return source
  const edits = logicalLines(source).flatMap((line) => {
    if (!run.mayBeOld(line.text)) return []
    const { text, changed, left } = upgradeLine(line, place)
    const finding = ({ step, note }: Remark): Finding => {
      const found = findingOf(run, step, note, path, line.number)
      // The game reads a macro line only when the function is called.
      return line.isMacro && found.harm === 'breaks-file' ? { ...found, harm: 'does-nothing' } : found
    }
    for (const remark of changed) addChange(run, finding(remark), line.text, text)
    for (const remark of left) addLeftover(run, finding(remark), line.text)
    return text === line.text ? [] : editsInFile(line, text)
  })
  return applyEdits(source, edits)
}
