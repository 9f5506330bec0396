import { parseJson } from '#shared/json/parse.ts'
import { isObject, oneOrMany } from '#shared/json/value.ts'
import { hasAny } from '../json-edit.ts'
import { isMacroValue } from '../macros.ts'
import { ignored } from '../note.ts'
import type { Step } from '../step.ts'

const CONTENT = ['text', 'translate', 'score', 'selector', 'keybind', 'nbt']
const NOTE = ignored(
  'Names and other text are no longer wrapped in quotes. Unrepaired, players would see the raw code.',
)

export const textAsData: Step = {
  id: 'text-as-data',
  since: '1.21.5',
  hint: /['"]\s*[{[]|'"|"\\"/,
  scalars: {
    stored_text(written, site) {
      const parsed = typeof written === 'string' && /^\s*["{[]/.test(written) ? parseJson(written) : undefined
      if (!parsed?.ok || parsed.quirks.some(({ kind }) => kind === 'text-after-root')) return
      // `"Hello"` and `[Shop]` could be what a newer pack means to show.
      const isPlainly = oneOrMany(parsed.value).some((part) => isObject(part) && hasAny(part, CONTENT))
      if (!isPlainly && (site.age !== 'older' || parsed.quirks.length > 0)) return
      if (!isMacroValue(written) || !parsed.quirks.some(({ kind }) => kind === 'bare-word'))
        site.replace(NOTE, parsed.value)
      else
        site.leave(
          ignored('This text is in the old form, and a macro fills in too much of it for a safe repair.'),
        )
    },
  },
}
