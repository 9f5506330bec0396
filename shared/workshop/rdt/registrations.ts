import { TypedNumber } from '#shared/game/snbt-value.ts'
import { formatSnbt } from '#shared/game/snbt-write.ts'
import { parseSnbt } from '#shared/game/snbt.ts'
import { LATEST_RELEASE, type GameVersion } from '#shared/game/versions.ts'
import { asArray, asNumber, asObject, asString, type Json, type JsonObject } from '#shared/json/value.ts'
import { freeEntryId } from '../create.ts'
import type { BlockRegistration, CropRegistration, Patch, Registration } from '../model/patch.ts'
import { FACINGS, MIN_HITBOX } from '../model/placed.ts'
import type { Project } from '../model/project.ts'

// The arguments of Robot's Datapack Tools' `block:add` and `crop:add`, written from its documents alone.

/** The library's ids are shared by all packs, so ours start with the namespace. */
export function registrationId(namespace: string, item: string): string {
  return `${namespace}.${item}`
}

/** Makes an item frame that only marks where a block was placed. The library allows these keys and no others. */
export function placingComponents(tags: string[]): JsonObject {
  const flags = { Silent: true, Fixed: true, Invisible: true, Invulnerable: true }
  return { 'minecraft:entity_data': { id: 'minecraft:item_frame', Tags: tags, ...flags } }
}

const FLAG = new TypedNumber('1', 'b')

/** Without the members that are not set, which here means empty or false. */
function filled(members: Record<string, Json | undefined>): JsonObject {
  return Object.fromEntries(
    Object.entries(members).filter((entry): entry is [string, Json] => Boolean(entry[1])),
  )
}

function blockArguments(block: BlockRegistration, original: JsonObject): JsonObject {
  const { interactable, placeSound } = block
  const config = asObject(original.config) ?? {}
  const over = (key: string, members: Record<string, Json>): JsonObject =>
    filled({ ...asObject(config[key]), ...members })
  const functions = over('function', block.functions)
  const known = {
    interactable:
      interactable &&
      over('interactable', {
        attack: interactable.attack,
        interact: interactable.interact,
        break_on_attack: interactable.breakOnAttack && FLAG,
        response: interactable.response && FLAG,
      }),
    function: Object.keys(functions).length > 0 && functions,
    place_sound:
      placeSound &&
      over('place_sound', { sound: placeSound.sound, pitch: new TypedNumber(String(placeSound.pitch), 'f') }),
    item: block.item,
  }
  const others = Object.entries(config).filter(([key]) => !Object.hasOwn(known, key))
  const { id, model, type } = block
  return {
    ...original,
    id,
    block: block.block,
    model,
    type,
    loot_table: block.lootTable,
    config: { ...filled(known), ...Object.fromEntries(others) },
  }
}

function cropArguments(
  { id, stages, unripeLootTable, ripeLootTable }: CropRegistration,
  original: JsonObject,
): JsonObject {
  return {
    ...original,
    id,
    stages: stages.length,
    model: stages.map(({ model }) => model),
    hitbox: stages.map(({ hitbox }) => new TypedNumber(String(hitbox), 'd')),
    loot_table: [unripeLootTable, ripeLootTable],
  }
}

/** `original` is an earlier argument as SNBT, whose unknown keys are kept. */
export function addCommand(registration: Registration, game: GameVersion, original = '{}'): string {
  const earlier = asObject(parseSnbt(original)) ?? {}
  const args =
    registration.kind === 'block'
      ? blockArguments(registration, earlier)
      : cropArguments(registration, earlier)
  return `function ${registration.kind}:add ${formatSnbt(args, game)}`
}

export function removeCommand({ kind, id }: Pick<Registration, 'kind' | 'id'>): string {
  return `function ${kind}:remove {id:"${id}"}`
}

/** A call as `findRegistrations` reads it from a pack. */
export interface FoundRegistration {
  readonly kind: Registration['kind']
  readonly args: JsonObject
}

const text = (value: Json | undefined): string => asString(value) ?? ''

/** For a patch's form, and for "reset": `readRegistration({ kind, args: parseSnbt(patch.original) })`. */
export function readRegistration({ kind, args }: FoundRegistration): Registration {
  return kind === 'block' ? readBlock(args) : readCrop(args)
}

function readBlock(args: JsonObject): BlockRegistration {
  const config = asObject(args.config) ?? {}
  const [clicks, functions, sound] = [config.interactable, config.function, config.place_sound].map(asObject)
  return {
    kind: 'block',
    id: text(args.id),
    block: text(args.block),
    model: text(args.model),
    type: FACINGS.find((facing) => facing === args.type) ?? 'default',
    lootTable: text(args.loot_table),
    item: text(config.item),
    functions: { place: text(functions?.place), break: text(functions?.break), tick: text(functions?.tick) },
    ...(sound && { placeSound: { sound: text(sound.sound), pitch: asNumber(sound.pitch) ?? 1 } }),
    ...(clicks && {
      interactable: {
        attack: text(clicks.attack),
        interact: text(clicks.interact),
        breakOnAttack: 'break_on_attack' in clicks,
        response: 'response' in clicks,
      },
    }),
  }
}

function readCrop(args: JsonObject): CropRegistration {
  const [unripe, ripe] = asArray(args.loot_table) ?? []
  // The library's own example goes below its stated minimum, so packs do too.
  const hitbox = (stage: number): number => Math.max(MIN_HITBOX, asNumber(asArray(args.hitbox)?.[stage]) ?? 1)
  const models = [...(asArray(args.model) ?? [])].slice(0, asNumber(args.stages))
  return {
    kind: 'crop',
    id: text(args.id),
    stages: models.map((model, stage) => ({ model: text(model), hitbox: hitbox(stage) })),
    unripeLootTable: text(unripe),
    ripeLootTable: text(ripe),
  }
}

/** A patch that changes nothing yet, over a registration in the pack named `pack`. */
export function newPatch(project: Project, pack: string, found: FoundRegistration): Patch {
  const registration = readRegistration(found)
  const original = formatSnbt(found.args, LATEST_RELEASE)
  return { id: freeEntryId(project, 'patches', registration.id), pack, original, registration }
}
