/** Before 1.21.5 these item components wrapped their value under this key, beside `show_in_tooltip`. Some only had the flag. */
export const TOOLTIP_WRAPPERS: ReadonlyMap<string, string | undefined> = new Map([
  ['attribute_modifiers', 'modifiers'],
  ['can_break', 'predicates'],
  ['can_place_on', 'predicates'],
  ['dyed_color', 'rgb'],
  ['enchantments', 'levels'],
  ['stored_enchantments', 'levels'],
  ['jukebox_playable', 'song'],
  ['trim', undefined],
  ['unbreakable', undefined],
])
