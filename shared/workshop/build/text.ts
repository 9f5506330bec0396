import { hasSnbtText } from '#shared/game/text.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import { isObject, type Json, type JsonObject } from '#shared/json/value.ts'

export function linkToPage(page: number, game: GameVersion): JsonObject {
  return hasSnbtText(game)
    ? { click_event: { action: 'change_page', page } }
    : { clickEvent: { action: 'change_page', value: String(page) } }
}

export function hoverText(text: Json, game: GameVersion): JsonObject {
  return hasSnbtText(game)
    ? { hover_event: { action: 'show_text', value: text } }
    : { hoverEvent: { action: 'show_text', contents: text } }
}

/** Blanks the parts drawn in a font of `namespace`. A project has no fonts, and they would show as boxes. */
export function withoutOwnFonts(component: Json, namespace: string): Json {
  if (Array.isArray(component)) return component.map((part) => withoutOwnFonts(part, namespace))
  if (!isObject(component)) return component
  const { font, extra, ...rest } = component
  const own = typeof font === 'string' && font.startsWith(`${namespace}:`)
  return {
    ...rest,
    ...(own ? { text: '' } : font !== undefined && { font }),
    ...(extra !== undefined && { extra: withoutOwnFonts(extra, namespace) }),
  }
}
