export interface Library {
  readonly name: string
  /** A mod goes into the game's mods folder. A pack joins the world's list. */
  readonly kind: 'pack' | 'mod'
  /** A pack with functions in this namespace is the library, or carries it along. */
  readonly namespace: string
  /** The `load.status` score that it sets once loaded. */
  readonly loadScore?: string
  /** Anything else that the user must know. */
  readonly note?: string
}

export const LIBRARIES = {
  'smithed-crafter': {
    name: 'Smithed Crafter',
    kind: 'pack',
    namespace: 'smithed.crafter',
    loadScore: '#smithed.crafter.major',
    note: 'It needs Smithed Custom Block and its own resource pack. Craft in its Heavy Workbench.',
  },
  'furnace-nbt-recipes': {
    name: 'Furnace NBT Recipes',
    kind: 'pack',
    namespace: 'furnace_nbt_recipes',
    loadScore: '#furnace_nbt_recipes.major',
    note: 'A furnace that was there before it starts to work once a player has opened it.',
  },
  simplenergy: {
    name: 'SimplEnergy',
    kind: 'pack',
    namespace: 'simplenergy',
    loadScore: '#simplenergy.major',
  },
  itemio: { name: 'ItemIO', kind: 'pack', namespace: 'itemio', loadScore: '#itemio.major' },
  rdt: {
    name: "Robot's Datapack Tools",
    kind: 'pack',
    namespace: 'rdt',
    note: 'By GoldenRobot II, under CC BY 4.0: credit it if you share a pack that includes it.',
  },
  defaulted: {
    name: 'Defaulted',
    kind: 'mod',
    namespace: 'defaulted',
    note: 'Version 1.2 or later, for Fabric or NeoForge. Without it the game ignores these changes.',
  },
} as const satisfies Record<string, Library>

export type LibraryId = keyof typeof LIBRARIES

export interface NeededLibrary extends Library {
  readonly id: LibraryId
  /** Completes "Needed for …". */
  readonly neededFor: string
}

export const NEEDED_FOR: Readonly<Record<LibraryId, string>> = {
  'smithed-crafter': 'crafting with custom ingredients',
  'furnace-nbt-recipes': 'cooking custom items',
  simplenergy: 'pulverizing',
  itemio: 'containers',
  rdt: 'blocks and crops',
  defaulted: 'changing the game’s own weapons',
}
