import type { Step } from '../step.ts'
import { advancementBackgrounds } from './advancement-backgrounds.ts'
import { anger } from './anger.ts'
import { anyOf } from './any-of.ts'
import { attackerNames } from './attacker-names.ts'
import { attributeModifiers } from './attribute-modifiers.ts'
import { attributePrefixes } from './attribute-prefixes.ts'
import { babyAnimals } from './baby-animals.ts'
import { bedRules } from './bed-rules.ts'
import { biomeAttributes } from './biome-attributes.ts'
import { biomeCarvers } from './biome-carvers.ts'
import { biomeMusic } from './biome-music.ts'
import { blockStates } from './block-states.ts'
import { boats } from './boats.ts'
import { changedComponents } from './changed-components.ts'
import { clocks } from './clocks.ts'
import { cloudHeight } from './cloud-height.ts'
import { cookingTimes } from './cooking-times.ts'
import { crossbowTrigger } from './crossbow-trigger.ts'
import { customModelData } from './custom-model-data.ts'
import { densityFunctions } from './density-functions.ts'
import { dimensionAttributes } from './dimension-attributes.ts'
import { edibleFood } from './edible-food.ts'
import { enchantingOptions } from './enchanting-options.ts'
import { entityPredicates } from './entity-predicates.ts'
import { entityVariants } from './entity-variants.ts'
import { equipment } from './equipment.ts'
import { escapedSlashes } from './escaped-slashes.ts'
import { explorerMaps } from './explorer-maps.ts'
import { fieldNames } from './field-names.ts'
import { fireRules } from './fire-rules.ts'
import { flashColour } from './flash-colour.ts'
import { gameModeLists } from './game-mode-lists.ts'
import { gameRuleNames } from './game-rule-names.ts'
import { ingredientChoices } from './ingredient-choices.ts'
import { itemDamageEffect } from './item-damage-effect.ts'
import { itemDefinitions } from './item-definitions.ts'
import { itemNbt } from './item-nbt.ts'
import { itemsAtlas } from './items-atlas.ts'
import { lootGrammar } from './loot-grammar.ts'
import { lichenBlock } from './lichen-block.ts'
import { looting } from './looting.ts'
import { mobSpawns } from './mob-spawns.ts'
import { moonPhases } from './moon-phases.ts'
import { movedAssets } from './moved-assets.ts'
import { numberProviders } from './number-providers.ts'
import { particleOptions } from './particle-options.ts'
import { placementOffsets } from './placement-offsets.ts'
import { potionTests } from './potion-tests.ts'
import { recipeIngredients } from './recipe-ingredients.ts'
import { recipeResults } from './recipe-results.ts'
import { renamedIds } from './renamed-ids.ts'
import { reworkedTerrain } from './reworked-terrain.ts'
import { singularFolders } from './singular-folders.ts'
import { slotNames } from './slot-names.ts'
import { spawnAngles } from './spawn-angles.ts'
import { spawnChunks } from './spawn-chunks.ts'
import { spearAnimation } from './spear-animation.ts'
import { specialRecipes } from './special-recipes.ts'
import { strictJson } from './strict-json.ts'
import { textAsData } from './text-as-data.ts'
import { textEncoding } from './text-encoding.ts'
import { textEvents } from './text-events.ts'
import { thrownPotions } from './thrown-potions.ts'
import { tooltips } from './tooltips.ts'
import { treeSoil } from './tree-soil.ts'
import { trimPalettes } from './trim-palettes.ts'
import { trimRecipes } from './trim-recipes.ts'
import { wolfVariants } from './wolf-variants.ts'
import { worldBorderTimes } from './world-border-times.ts'
import { wornItems } from './worn-items.ts'

/** Oldest first: each step may count on the form that those before it leave. */
export const STEPS: readonly Step[] = [
  // Any version
  textEncoding,

  // First, so that every other step finds the files where it expects them.
  singularFolders,

  // 1.20
  anyOf,

  // 1.20.3
  renamedIds('1.20.3'),

  // 1.20.5
  renamedIds('1.20.5'),
  fieldNames('1.20.5'),
  itemNbt,
  particleOptions,
  slotNames('1.20.5'),
  recipeResults,

  // 1.21
  fieldNames('1.21'),
  looting,
  attackerNames,
  enchantingOptions,
  gameModeLists,
  attributeModifiers,

  // 1.21.2
  boats,
  renamedIds('1.21.2'),
  attributePrefixes,
  ingredientChoices,
  recipeIngredients,
  edibleFood,
  crossbowTrigger,
  itemDamageEffect,
  biomeCarvers,
  reworkedTerrain('1.21.2'),

  // 1.21.4
  renamedIds('1.21.4'),
  fieldNames('1.21.4'),
  customModelData,
  biomeMusic,
  movedAssets('1.21.4'),
  itemDefinitions,

  // 1.21.5
  renamedIds('1.21.5'),
  fieldNames('1.21.5'),
  slotNames('1.21.5'),
  escapedSlashes,
  textAsData,
  textEvents,
  equipment,
  wornItems,
  tooltips,
  advancementBackgrounds,
  entityVariants,
  thrownPotions,
  trimRecipes,
  wolfVariants,

  // 1.21.6
  strictJson,
  fieldNames('1.21.6'),
  cloudHeight,

  // 1.21.9
  renamedIds('1.21.9'),
  movedAssets('1.21.9'),
  spawnChunks,
  spawnAngles,
  flashColour,
  reworkedTerrain('1.21.9'),

  // 1.21.11
  renamedIds('1.21.11'),
  fieldNames('1.21.11'),
  gameRuleNames,
  fireRules,
  worldBorderTimes,
  spearAnimation,
  anger,
  biomeAttributes,
  dimensionAttributes,
  itemsAtlas,
  movedAssets('1.21.11'),
  moonPhases,

  // 26.1
  renamedIds('26.1'),
  clocks,
  babyAnimals,
  movedAssets('26.1'),
  specialRecipes,
  treeSoil,
  reworkedTerrain('26.1'),

  // 26.2
  renamedIds('26.2'),
  entityPredicates,
  lichenBlock,
  reworkedTerrain('26.2'),

  // 26.3
  renamedIds('26.3'),
  explorerMaps,
  fieldNames('26.3'),
  lootGrammar,
  numberProviders,
  potionTests,
  changedComponents,
  cookingTimes,
  trimPalettes,
  blockStates,
  mobSpawns,
  bedRules,
  placementOffsets,
  densityFunctions,
  reworkedTerrain('26.3'),
]

/** Those that only write out a default which a release stopped supplying. */
export const DEFAULT_STEPS: readonly Step[] = [lichenBlock]
