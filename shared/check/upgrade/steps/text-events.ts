import { asNumber, asObject, asString, isObject, type JsonObject } from '#shared/json/value.ts'
import { defined, replaceKey } from '../json-edit.ts'
import { ignored } from '../note.ts'
import type { Site, Step } from '../step.ts'

const CLICK_FIELDS = new Map(
  Object.entries({
    open_url: 'url',
    run_command: 'command',
    suggest_command: 'command',
    change_page: 'page',
  }),
)

export const textEvents: Step = {
  id: 'text-events',
  since: '1.21.5',
  hint: /(?:click|hover)Event/,
  telltale: /(?:click|hover)Event["']?\s*:/,
  objects: {
    text(text, site) {
      upgrade(text, 'clickEvent', 'click_event', click, site)
      upgrade(text, 'hoverEvent', 'hover_event', hover, site)
    },
  },
}

function upgrade(
  text: JsonObject,
  from: string,
  to: string,
  convert: (event: JsonObject) => JsonObject | undefined,
  site: Site,
): void {
  const event = asObject(text[from])
  // Writing both forms is how one pack serves versions on both sides.
  if (!event || text[to] !== undefined) return
  const converted = convert(event)
  if (!converted)
    return site.leave(
      ignored('What this text does when clicked or pointed at has no exact match in the new form.'),
    )
  site.edit(ignored('What text does when it is clicked or pointed at has new names.'), () =>
    replaceKey(text, from, { [to]: converted }),
  )
}

/** The new form refuses the whole text over a bad address, page or command, where the old one only did nothing. */
function click({ value, ...rest }: JsonObject): JsonObject | undefined {
  const field = CLICK_FIELDS.get(asString(rest.action) ?? '') ?? 'value'
  const written = asString(value) ?? asNumber(value)?.toString()
  if (written === undefined) return undefined
  if (field === 'page') return /^[1-9]\d{0,8}$/.test(written) ? { ...rest, page: Number(written) } : undefined
  if (field === 'url' && !/^https?:\/\/[^\s"<>\\^`{|}]+$/i.test(written)) return undefined
  if (field === 'command' && /[§\p{Cc}]/u.test(written)) return undefined
  return { ...rest, [field]: written }
}

function hover({ action, contents, value }: JsonObject): JsonObject | undefined {
  const shown = contents ?? value
  if (action === 'show_text') return shown === undefined ? undefined : { action, value: shown }
  if (action === 'show_item' && typeof contents === 'string') return { action, id: contents }
  if (!isObject(contents)) return undefined
  if (action === 'show_item') return { action, ...contents }
  return action === 'show_entity'
    ? defined({ action, id: contents.type, uuid: contents.id, name: contents.name })
    : undefined
}
