export interface Library {
  /** As its download page spells it, so that a search finds it. */
  readonly name: string
  readonly kind: 'pack' | 'mod'
  readonly namespaces: RegExp
}

const pack = (name: string, namespaces: RegExp): Library => ({ name, kind: 'pack', namespaces })
const mod = (name: string, namespaces: RegExp): Library => ({ name, kind: 'mod', namespaces })

const LIBRARIES: readonly Library[] = [
  pack("BlazeandCave's Advancements Pack", /^(blazeandcave|bacap_rewards|bc_rewards)$/),
  pack('BACAP Enhanced Discoveries', /^bacaped(_rewards)?$/),
  pack('Block Utils', /^block_utils$/),
  pack('Bookshelf', /^bs\./),
  pack('Chunk Scan', /^chunk_scan(\.|$)/),
  pack('Common Signals', /^common_signals$/),
  pack('Datapack Energy', /^energy$/),
  pack('Datapack Fluids', /^fluid$/),
  pack('Datapack Utilities', /^du$/),
  pack('Furnace NBT Recipes', /^furnace_nbt_recipes$/),
  pack('Gamemode 4', /^gm4($|_)/),
  pack('Incendium', /^incendium$/),
  pack('ItemIO', /^itemio$/),
  pack('Lantern Load', /^load$/),
  pack('Mechanization', /^mechanization$/),
  pack('NBT Smelting', /^nbt_smelting$/),
  pack('Nullscape', /^nullscape$/),
  pack('Player Action', /^player_action$/),
  pack('Player Motion', /^player_motion$/),
  pack('Racoonia Core', /^_?racooniacore$/),
  pack('SimplEnergy', /^simplenergy$/),
  pack('SimpleDrawer', /^simpledrawer$/),
  pack('Smart Ore Generation', /^smart_ore_generation$/),
  pack('Smithed Actionbar', /^smithed\.actionbar$/),
  pack('Smithed Crafter', /^smithed\.crafter$/),
  pack('Smithed Custom Block', /^smithed\.custom_block$/),
  pack('Smithed Damage', /^smithed\.damage$/),
  pack('Smithed Item', /^smithed\.item$/),
  pack('Smithed Prevent Aggression', /^smithed\.prevent_aggression$/),
  pack('Smithed Title', /^smithed\.title$/),
  pack('Tectonic', /^tectonic$/),
  pack('Terralith', /^terralith$/),
  mod('Applied Energistics 2', /^ae2$/),
  mod("Biomes O' Plenty", /^biomesoplenty$/),
  mod('Cobblemon', /^cobblemon$/),
  mod('Create', /^create$/),
  mod('Defaulted', /^defaulted$/),
  mod('Fabric API or NeoForge', /^c$/),
  mod('Fabric API', /^fabric$/),
  mod("Farmer's Delight", /^farmersdelight$/),
  mod('Forge', /^forge$/),
  mod('Lithostitched', /^lithostitched$/),
  mod('NeoForge', /^neoforge$/),
  mod('OptiFine', /^optifine$/),
  mod('Origins', /^(origins|apoli)$/),
]

export function libraryOf(namespace: string): Library | undefined {
  return LIBRARIES.find(({ namespaces }) => namespaces.test(namespace))
}

/** Folders that only a mod reads, by that mod's namespace. */
const MOD_FOLDERS: Readonly<Record<string, string>> = {
  defaulted: 'defaulted',
  lithostitched: 'lithostitched',
  optifine: 'optifine',
  origins: 'origins',
  powers: 'origins',
  spawn_pool_world: 'cobblemon',
}

/** The namespace of the mod that reads the file at a flattened path. */
export function modReading(path: string): string | undefined {
  const folder = path.split('/', 4)[2] ?? ''
  return Object.hasOwn(MOD_FOLDERS, folder) ? MOD_FOLDERS[folder] : undefined
}
