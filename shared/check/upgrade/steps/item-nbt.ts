import { functionType } from '#shared/game/loot-types.ts'
import { asNumber, asString, isObject } from '#shared/json/value.ts'
import { hasAny, replaceKey } from '../json-edit.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'

const NOTE =
  'Items store their details in a new way since 1.20.5. Only the author can say what these details should become.'
const OLD_TESTS = ['nbt', 'durability', 'potion', 'enchantments', 'stored_enchantments']

/** Never repaired: the same NBT is read back by selectors, paths and other packs, in ways that cannot be traced. */
export const itemNbt: Step = {
  id: 'item-nbt',
  since: '1.20.5',
  hint: /\w\{|_nbt|\.tag\b|\b(?:tag|nbt|durability|potion|(?:stored_)?enchantments|Count)["']?\s*:/,
  objects: {
    stack(stack, site) {
      // A command's item has no count, and does not parse. A saved item only loses the details.
      if (isObject(stack.tag)) site.leave((Object.keys(stack.tag).length === 0 ? rejected : ignored)(NOTE))
      else if (stack.Count !== undefined && stack.count === undefined) {
        const count = asNumber(stack.Count) ?? stack.Count
        site.edit(ignored('The number of items in a stack has a new name.'), () =>
          replaceKey(stack, 'Count', { count }),
        )
      }
    },
    icon(icon, site) {
      if (icon.nbt !== undefined && icon.components === undefined) site.leave(ignored(NOTE))
    },
    item_test(test, site) {
      if (hasAny(test, OLD_TESTS)) site.leave(ignored(NOTE))
    },
    function(node, site) {
      if (/^(?:set|copy)_nbt$/.test(functionType(node))) site.leave(rejected(NOTE))
    },
  },
  scalars: {
    entity_path(path, site) {
      if (/^(?:Item|item|SelectedItem|(?:Inventory|\w*Items)\[.*\])\.tag\b/.test(asString(path) ?? ''))
        site.leave(ignored(NOTE))
    },
  },
}
