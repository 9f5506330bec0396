import { EQUIPMENT_SLOTS, USE_ANIMATIONS } from '#shared/workshop/model/components.ts'
import { optionalText, shownAs } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import {
  ChoiceField,
  MaybeField,
  NumberField,
  PERCENT,
  SwitchField,
  TICKS_AS_SECONDS,
} from '../fields/inputs.tsx'
import { ListField, More, Row } from '../fields/layout.tsx'
import { listed, SOUNDS } from '../fields/suggestions.ts'
import { EnchantmentsField } from './EnchantmentsField.tsx'
import { IdSetField, WornLookField } from './power-fields.tsx'
import type { Powers } from './power.ts'
import { ModifiersField } from './ModifiersField.tsx'

const EFFECT = { id: 'minecraft:speed', duration: 600 }

export const EVERYDAY_POWERS = {
  food: {
    label: 'Food',
    help: 'It can be eaten.',
    initial: { nutrition: 4, saturation: 2.4 },
    fields: (food) => (
      <>
        <Row>
          <NumberField
            field={food.at('nutrition')}
            label="Hunger filled"
            help="2 is one drumstick. Bread has 5."
          />
          <NumberField
            field={food.at('saturation')}
            label="Saturation"
            help="How long it lasts. Bread has 6."
          />
        </Row>
        <SwitchField field={food.at('can_always_eat')} label="Can be eaten when not hungry" />
      </>
    ),
  },
  consumable: {
    label: 'Effects when used up',
    help: 'How it is eaten or drunk, and which effects follow.',
    initial: {},
    fields: (use) => (
      <>
        <ListField
          field={shownAs(
            use.at('on_consume_effects'),
            (groups) => groups ?? [],
            (groups) => groups,
          )}
          noun="outcome"
          create={() => ({ type: 'minecraft:apply_effects' as const, effects: [EFFECT] })}
        >
          {(group) => (
            <>
              <ListField field={group.at('effects')} noun="effect" create={() => EFFECT}>
                {(effect) => (
                  <Row>
                    <IdField field={effect.at('id')} label="Effect" suggestions={listed('effect')} />
                    <NumberField
                      field={effect.at('duration')}
                      label="Seconds"
                      usual={0.05}
                      {...TICKS_AS_SECONDS}
                    />
                    <NumberField
                      field={shownAs(
                        effect.at('amplifier'),
                        (extra = 0) => extra + 1,
                        (level) => level - 1,
                      )}
                      label="Level"
                    />
                  </Row>
                )}
              </ListField>
              <NumberField field={group.at('probability')} label="Chance in %" usual={100} {...PERCENT} />
            </>
          )}
        </ListField>
        <Row>
          <NumberField field={use.at('consume_seconds')} label="Seconds it takes" usual={1.6} step={0.2} />
          <ChoiceField
            field={use.at('animation')}
            label="Movement"
            usual="Eat (the usual)"
            choices={USE_ANIMATIONS}
          />
          <IdField field={optionalText(use.at('sound'))} label="Sound" suggestions={SOUNDS.eating} />
        </Row>
        <SwitchField field={use.at('has_consume_particles')} label="Crumbs fly" usual />
      </>
    ),
  },
  max_damage: {
    label: 'Durability',
    help: 'It wears out, and no longer stacks.',
    initial: 250,
    fields: (uses) => (
      <NumberField field={uses} label="Uses" help="Iron tools have 250, diamond ones 1561." step={50} />
    ),
  },
  enchantments: {
    label: 'Enchantments',
    help: 'It comes enchanted.',
    initial: {},
    fields: (levels) => <EnchantmentsField field={levels} />,
  },
  attribute_modifiers: {
    label: 'Attributes',
    help: 'More health, speed, armour and so on while it is held or worn.',
    initial: [],
    fields: (modifiers) => <ModifiersField field={modifiers} />,
  },
  tool: {
    label: 'Tool',
    help: 'It mines some blocks faster.',
    initial: { rules: [{ blocks: '#minecraft:mineable/pickaxe', speed: 6, correct_for_drops: true }] },
    fields: (tool) => (
      <>
        <ListField
          field={tool.at('rules')}
          noun="rule"
          create={() => ({ blocks: [], speed: 6, correct_for_drops: true })}
        >
          {(rule) => (
            <>
              <IdSetField field={rule.at('blocks')} label="Blocks" kind="blocks" />
              <Row>
                <NumberField
                  field={rule.at('speed')}
                  label="Speed"
                  usual="Unchanged"
                  help="Iron has 6, diamond 8."
                />
                <MaybeField
                  field={rule.at('correct_for_drops')}
                  label="They drop their items"
                  usual="Unchanged"
                />
              </Row>
            </>
          )}
        </ListField>
        <Row>
          <NumberField field={tool.at('default_mining_speed')} label="Speed on other blocks" usual={1} />
          <NumberField field={tool.at('damage_per_block')} label="Wear for each block" usual={1} />
        </Row>
        <SwitchField
          field={tool.at('can_destroy_blocks_in_creative')}
          label="Breaks blocks in Creative"
          usual
        />
      </>
    ),
  },
  equippable: {
    label: 'Wearable',
    help: 'It can be put on.',
    initial: { slot: 'head' },
    fields: (worn) => (
      <>
        <Row>
          <ChoiceField field={worn.at('slot')} label="Worn on" choices={EQUIPMENT_SLOTS} />
          <IdField field={optionalText(worn.at('equip_sound'))} label="Sound" suggestions={SOUNDS.wearing} />
        </Row>
        <WornLookField field={optionalText(worn.at('asset_id'))} />
        <More>
          <SwitchField field={worn.at('swappable')} label="A right click puts it on" usual />
          <SwitchField field={worn.at('dispensable')} label="A dispenser can put it on" usual />
          <SwitchField field={worn.at('damage_on_hurt')} label="Wears out when its wearer is hurt" usual />
        </More>
      </>
    ),
  },
  rarity: {
    label: 'Rarity',
    help: 'Colours its name, unless the name has a colour.',
    initial: 'rare',
    fields: (rarity) => (
      <ChoiceField
        field={rarity}
        label="How rare"
        choices={{
          common: 'Common (white)',
          uncommon: 'Uncommon (yellow)',
          rare: 'Rare (aqua)',
          epic: 'Epic (purple)',
        }}
      />
    ),
  },
  enchantment_glint_override: {
    label: 'Shimmer',
    help: 'Always or never shimmers, enchanted or not.',
    initial: true,
    fields: (glint) => <SwitchField field={glint} label="It shimmers" />,
  },
  max_stack_size: {
    label: 'Stack size',
    help: 'How many fit in one slot.',
    initial: 16,
    fields: (size) => <NumberField field={size} label="Items in a stack" />,
  },
  unbreakable: { label: 'Unbreakable', help: 'It never wears out.', initial: {}, fields: () => undefined },
  repairable: {
    label: 'Repairable',
    help: 'An anvil mends it with these items of the game.',
    initial: { items: 'minecraft:diamond' },
    fields: (repair) => <IdSetField field={repair.at('items')} label="Mended with" kind="items" />,
  },
  enchantable: {
    label: 'Enchantability',
    help: 'How good the enchanting table’s offers are.',
    initial: { value: 14 },
    fields: (luck) => (
      <NumberField field={luck.at('value')} label="Level" help="Iron tools have 14, golden ones 22." />
    ),
  },
} satisfies Partial<Powers>
