import type { ReactNode } from 'react'
import { SWING_TYPES, type Components } from '#shared/workshop/model/components.ts'
import { optionalText, type Field } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import { ChoiceField, NumberField, PERCENT, SwitchField, TICKS_AS_SECONDS } from '../fields/inputs.tsx'
import { OptionalField, Row } from '../fields/layout.tsx'
import { DAMAGE_TYPES, SOUNDS } from '../fields/suggestions.ts'
import type { Powers } from './power.ts'

const SPEARS = '1.21.11'

type Condition = NonNullable<Components['kinetic_weapon']>['damage_conditions']

function chargeCondition(field: Field<Condition>, label: string): ReactNode {
  return (
    <OptionalField field={field} label={label} create={() => ({ max_duration_ticks: 100 })}>
      {(when) => (
        <Row>
          <NumberField
            field={when.at('max_duration_ticks')}
            label="For seconds"
            help="From the charge’s start."
            {...TICKS_AS_SECONDS}
          />
          <NumberField
            field={when.at('min_speed')}
            label="Your speed"
            help="Blocks a second, at least."
            usual={0}
          />
          <NumberField
            field={when.at('min_relative_speed')}
            label="Closing speed"
            help="Towards the target."
            usual={0}
          />
        </Row>
      )}
    </OptionalField>
  )
}

function strikeSounds(field: Field<{ sound?: string; hit_sound?: string }>): ReactNode {
  return (
    <Row>
      <IdField field={optionalText(field.at('sound'))} label="Sound" suggestions={SOUNDS.striking} />
      <IdField
        field={optionalText(field.at('hit_sound'))}
        label="Sound of a hit"
        suggestions={SOUNDS.striking}
      />
    </Row>
  )
}

export const COMBAT_POWERS = {
  weapon: {
    label: 'Wear and shields',
    help: 'What a hit does to it, and to a shield.',
    since: '1.21.5',
    initial: {},
    fields: (weapon) => (
      <Row>
        <NumberField field={weapon.at('item_damage_per_attack')} label="Wear for each hit" usual={1} />
        <NumberField
          field={weapon.at('disable_blocking_for_seconds')}
          label="Seconds a shield is down"
          usual={0}
        />
      </Row>
    ),
  },
  kinetic_weapon: {
    label: 'Charge attack',
    help: 'Hold it out and run or ride into things, like a spear.',
    since: SPEARS,
    initial: { damage_conditions: { max_duration_ticks: 200 } },
    fields: (charge) => (
      <>
        <Row>
          <NumberField
            field={charge.at('delay_ticks')}
            label="Seconds to lower it"
            usual={0}
            {...TICKS_AS_SECONDS}
          />
          <NumberField
            field={charge.at('contact_cooldown_ticks')}
            label="Seconds between hits"
            usual={0.5}
            {...TICKS_AS_SECONDS}
          />
        </Row>
        <Row>
          <NumberField
            field={charge.at('damage_multiplier')}
            label="Damage for speed, times"
            usual={1}
            step={0.05}
          />
          <NumberField
            field={charge.at('forward_movement')}
            label="Held forward, in blocks"
            usual={0}
            step={0.1}
          />
        </Row>
        {chargeCondition(charge.at('damage_conditions'), 'It hurts')}
        {chargeCondition(charge.at('knockback_conditions'), 'It knocks back')}
        {chargeCondition(charge.at('dismount_conditions'), 'It throws riders off')}
        {strikeSounds(charge)}
      </>
    ),
  },
  piercing_weapon: {
    label: 'Piercing jab',
    help: 'One jab hits everything in a line.',
    since: SPEARS,
    initial: {},
    fields: (jab) => (
      <>
        <SwitchField field={jab.at('deals_knockback')} label="It knocks back" usual />
        <SwitchField field={jab.at('dismounts')} label="It throws riders off" />
        {strikeSounds(jab)}
      </>
    ),
  },
  attack_range: {
    label: 'Reach',
    help: 'How near and how far it hits, in blocks.',
    since: SPEARS,
    initial: { max_reach: 4 },
    fields: (range) => (
      <>
        <Row>
          <NumberField field={range.at('min_reach')} label="Nearest" usual={0} step={0.5} />
          <NumberField field={range.at('max_reach')} label="Farthest" usual={3} step={0.5} />
          <NumberField field={range.at('hitbox_margin')} label="May miss by" usual={0.3} step={0.05} />
        </Row>
        <Row>
          <NumberField
            field={range.at('min_creative_reach')}
            label="Nearest in Creative"
            usual={0}
            step={0.5}
          />
          <NumberField
            field={range.at('max_creative_reach')}
            label="Farthest in Creative"
            usual={5}
            step={0.5}
          />
          <NumberField field={range.at('mob_factor')} label="Mobs’ reach in %" usual={100} {...PERCENT} />
        </Row>
      </>
    ),
  },
  use_effects: {
    label: 'Moving while in use',
    help: 'How much holding right click slows you down.',
    since: SPEARS,
    initial: {},
    fields: (effects) => (
      <>
        <NumberField field={effects.at('speed_multiplier')} label="Speed in %" usual={20} {...PERCENT} />
        <SwitchField field={effects.at('can_sprint')} label="You can sprint" />
        <SwitchField field={effects.at('interact_vibrations')} label="Sculk sensors notice it" usual />
      </>
    ),
  },
  swing_animation: {
    label: 'Swing',
    help: 'How the arm moves.',
    since: SPEARS,
    initial: {},
    fields: (swing) => (
      <Row>
        <ChoiceField
          field={swing.at('type')}
          label="Movement"
          usual="Whack (the usual)"
          choices={SWING_TYPES}
        />
        <NumberField
          field={swing.at('duration')}
          label="Seconds"
          usual={0.3}
          step={0.05}
          {...TICKS_AS_SECONDS}
        />
      </Row>
    ),
  },
  minimum_attack_charge: {
    label: 'Wait between attacks',
    help: 'It cannot attack until the attack meter is this full.',
    since: SPEARS,
    initial: 1,
    fields: (charge) => <NumberField field={charge} label="Meter in %" {...PERCENT} />,
  },
  damage_type: {
    label: 'Kind of damage',
    help: 'Decides the death message, and what protects against it.',
    since: SPEARS,
    initial: 'minecraft:magic',
    fields: (type) => <IdField field={type} label="Kind" suggestions={DAMAGE_TYPES} />,
  },
} satisfies Partial<Powers>
