import type { ReactNode } from 'react'
import type { Block } from '#shared/workshop/model/placed.ts'
import type { Field } from '../fields/field.ts'
import { ChoiceField, CommandsField, SwitchField } from '../fields/inputs.tsx'
import { FieldProblems } from '../fields/labelled.tsx'
import { FormCard, More } from '../fields/layout.tsx'
import { BaseBlockField, ClickFields, EventFields, FacingField, PlaceSoundFields } from './block-fields.tsx'
import { DropsField } from './DropsField.tsx'

export function BlockForm({ block }: { block: Field<Block> }): ReactNode {
  const { dropsSelf, facing } = block.value
  const [commands, clicks] = [block.at('commands'), block.at('interactable')]
  return (
    <>
      <FormCard title="When it is broken">
        <ChoiceField
          field={block.at('dropsSelf')}
          label="It drops"
          help={
            dropsSelf === 'silk_touch'
              ? 'Your ore does not appear in the ground by itself: it has to be placed.'
              : undefined
          }
          choices={{
            always: 'Itself',
            silk_touch: 'Itself with Silk Touch, or else these (an ore)',
            never: 'Only these',
          }}
        />
        {dropsSelf !== 'always' && <DropsField field={block.at('drops')} />}
        <BaseBlockField field={block.at('base')} />
      </FormCard>
      <FormCard title="When it is placed">
        <FacingField field={block.at('facing')} />
        {facing !== 'default' && (
          <SwitchField
            field={block.at('turnBase')}
            label="Turn the real block too"
            help="For one that has a front, such as a dropper."
          />
        )}
        <PlaceSoundFields field={block.at('placeSound')} />
        <More label="Run commands" fields={[commands, clicks]}>
          <EventFields field={commands} Action={CommandsField} />
          <ClickFields field={clicks} Action={CommandsField} />
          <FieldProblems problems={clicks.problems.filter(({ field }) => field === clicks.path)} />
        </More>
      </FormCard>
    </>
  )
}
