import { splitId } from '#shared/game/ids.ts'
import { assetPath } from '#shared/game/resource-path.ts'
import { isAtLeast } from '#shared/game/versions.ts'
import { asObject, asString, isObject, type JsonObject } from '#shared/json/value.ts'
import { textureNames } from '../assets.ts'
import { isPlaced } from '../game/items.ts'
import { blockLayout, CAKE, itemLayout, switchedOn, variantTest, type Layout } from '../model-layouts.ts'
import type { Item } from '../model/item.ts'
import type { Crop } from '../model/placed.ts'
import type { Builder } from './builder.ts'
import { addNamedTexture, addTexture, type Blame } from './textures.ts'

type Has = (texture: string) => boolean

const CAKE_SLICES = [1, 2, 3, 4, 5, 6]

export function buildModels(build: Builder): void {
  const textures = new Set(textureNames(build.assets.keys()))
  for (const item of build.project.items) {
    if (item.model === '') addItemModels(build, item, variantTest(build.project, item, textures))
    if (item.crop) addStageModels(build, item, item.crop)
    addWornLook(build, item)
  }
  for (const item of build.project.items) checkChosenModels(build, item)
}

/** A model of the game or of another pack is taken on trust, but the project's own are all known by now. */
function checkChosenModels(build: Builder, { id, model, crop }: Item): void {
  const stages = (crop?.stages ?? []).map(
    (stage, index) => [`crop.stages.${index}.model`, stage.model] as const,
  )
  for (const [field, chosen] of [['model', model] as const, ...stages]) {
    if (!chosen.startsWith(`${build.ns}:`) || build.resource.has(assetPath('items', chosen))) continue
    const message = `The model “${chosen}” is not part of this project, so the game shows a purple and black cube.`
    build
      .report('items', id)
      .warning(field, 'model-missing', message, 'Choose another model, or use a texture.')
  }
}

const plain = (model: string): JsonObject => ({ type: 'minecraft:model', model })

function addItemModels(build: Builder, item: Item, has: Has): void {
  const isBlock = item.block !== undefined || /block\//.test(asString(item.modelOverride?.parent) ?? '')
  const base = isPlaced(item) ? '' : item.base
  const layout = isBlock ? blockLayout(item.texture, has) : itemLayout(item.texture, base)
  const model = (suffix: string, of: Layout): JsonObject => plain(addModel(build, item, suffix, of, isBlock))
  const define = (suffix: string, definition: JsonObject): void => {
    if (suffix === '' || !build.project.items.some(({ id }) => id === item.id + suffix))
      build.addAsset('items', build.id(item.id + suffix), definition)
  }
  const variant = (suffix: string, parent = layout.parent): JsonObject | undefined =>
    has(item.texture + suffix)
      ? model(`/${suffix.slice(1)}`, { parent, textures: { layer0: item.texture + suffix } })
      : undefined

  const resting = model('', layout)
  const isSpear = base.endsWith('_spear') && isAtLeast(build.game, '1.21.11')
  const held = isSpear ? variant('_in_hand', 'minecraft:item/spear_in_hand') : undefined
  const pulled =
    base === 'minecraft:bow' ? [0, 1, 2].map((step) => variant(`_pulling_${step}`)).filter(isObject) : []
  define('', held ? spearDefinition(resting, held) : { model: bowModel(resting, pulled) })

  const lit = switchedOn(layout, has)
  if (lit) define('_on', { model: model('/on', lit) })
  for (const slice of layout.parent === CAKE ? CAKE_SLICES : [])
    define(`_slice${slice}`, {
      model: model(`/slice${slice}`, { ...layout, parent: `${CAKE}_slice${slice}` }),
    })
}

function spearDefinition(flat: JsonObject, held: JsonObject): JsonObject {
  const cases = [{ when: ['gui', 'ground', 'fixed', 'on_shelf'], model: flat }]
  const model = { type: 'minecraft:select', property: 'minecraft:display_context', cases, fallback: held }
  return { model, swap_animation_scale: 1.95 }
}

const PULL_THRESHOLDS = [0.65, 0.9]

function bowModel(resting: JsonObject, [first, ...further]: JsonObject[]): JsonObject {
  if (!first) return resting
  const entries = further.map((model, step) => ({ threshold: PULL_THRESHOLDS[step] ?? 1, model }))
  return {
    type: 'minecraft:condition',
    property: 'minecraft:using_item',
    on_false: resting,
    on_true: {
      type: 'minecraft:range_dispatch',
      property: 'minecraft:use_duration',
      scale: 0.05,
      entries,
      fallback: first,
    },
  }
}

/** Blocks keep their textures in `block/`: from 1.21.11 one model cannot mix that folder with `item/`. */
function addModel(build: Builder, item: Item, suffix: string, layout: Layout, isBlock: boolean): string {
  const report = build.report('items', item.id)
  const override = checkedOverride(build, item, { report, field: 'modelOverride' })
  const folder = isBlock ? 'block' : 'item'
  const isEmpty = item.modelOverride !== undefined && Object.keys(item.modelOverride).length === 0
  const textures = (): JsonObject =>
    Object.fromEntries(
      Object.entries(layout.textures).map(([key, name]) => [
        key,
        addTexture(build, build.id(`${folder}/${name}`), name, { report, field: 'texture' }),
      ]),
    )
  const model = {
    parent: layout.parent,
    textures: override.textures ?? (isEmpty ? {} : textures()),
    ...override,
  }
  return build.addAsset('models', build.id(`item/${item.id}${suffix}`), isEmpty ? {} : model)
}

/** Supplies the textures that an override names, and takes out a parent that does not exist. */
function checkedOverride(build: Builder, { modelOverride = {} }: Item, blame: Blame): JsonObject {
  const isOwn = (id: string): boolean => id.startsWith(`${build.ns}:`)
  for (const id of Object.values(asObject(modelOverride.textures) ?? {}))
    if (typeof id === 'string' && isOwn(id)) addNamedTexture(build, id, blame)
  const { parent, ...rest } = modelOverride
  const exists = build.project.items.some(
    ({ id, model }) => model === '' && parent === build.id(`item/${id}`),
  )
  if (typeof parent !== 'string' || !isOwn(parent) || exists) return modelOverride
  const message = `The parent model “${parent}” is not part of this project, so the usual one is used.`
  blame.report.warning(blame.field, 'model-missing', message, 'Use one of the game’s models as the parent.')
  return rest
}

export function stageModel(build: Builder, item: Item, crop: Crop, stage: number): string {
  return crop.stages[stage]?.model || build.id(`crops/${item.id}/stage_${stage}`)
}

function addStageModels(build: Builder, item: Item, crop: Crop): void {
  crop.stages.forEach(({ texture, model }, stage) => {
    if (model !== '') return
    const blame = { report: build.report('items', item.id), field: `crop.stages.${stage}.texture` }
    const id = stageModel(build, item, crop, stage)
    const textures = { [crop.shape]: addTexture(build, build.id(`block/${texture}`), texture, blame) }
    build.addAsset('items', id, {
      model: plain(build.addAsset('models', id, { parent: `minecraft:block/${crop.shape}`, textures })),
    })
  })
}

const WORN_LAYERS = [
  { layer: 'humanoid', suffix: '_layer_1', slots: ['head', 'chest', 'feet'] },
  { layer: 'humanoid_leggings', suffix: '_layer_2', slots: ['legs'] },
]

function wornAs(build: Builder, item: Item): { asset: string; slot: string } {
  const equippable = asObject(build.stackOf(item.id).components['minecraft:equippable'])
  return { asset: asString(equippable?.asset_id) ?? '', slot: asString(equippable?.slot) ?? '' }
}

/** The pieces of a set share one worn look, which has the layers that any of them needs. */
function addWornLook(build: Builder, item: Item): void {
  const { asset, slot } = wornAs(build, item)
  const { namespace, name } = splitId(asset)
  if (namespace !== build.ns) return
  const set = build.project.items.map((other) => wornAs(build, other)).filter((worn) => worn.asset === asset)
  const layers = WORN_LAYERS.filter(({ slots }) => set.some((worn) => slots.includes(worn.slot)))
  const blame = { report: build.report('items', item.id), field: 'components.equippable.asset_id' }
  for (const { layer, suffix, slots } of layers)
    if (slots.includes(slot))
      addTexture(build, build.id(`entity/equipment/${layer}/${name}`), name + suffix, blame)
  build.addAsset('equipment', asset, {
    layers: Object.fromEntries(layers.map(({ layer }) => [layer, [{ texture: asset }]])),
  })
}
