import { Group, NativeSelect } from '@mantine/core'
import type { ReactNode } from 'react'
import { findAttribute, type Attribute } from '#shared/workshop/sky/attributes.ts'
import { findModifier, modifierOf, modifiersOf, type Modifier } from '#shared/workshop/sky/modifiers.ts'
import type { Field } from '../fields/field.ts'
import { FieldProblems } from '../fields/labelled.tsx'
import { FormCard, RemoveButton } from '../fields/layout.tsx'

interface AttributeCardProps {
  /** A setting or a track. */
  readonly field: Pick<Field<{ attribute: string; modifier: string }>, 'value' | 'problems'>
  readonly onModifier: (to: Modifier, attribute: Attribute) => void
  readonly onRemove: () => void
  readonly children: (attribute: Attribute, modifier: Modifier) => ReactNode
  /** Below the problems, for the button that mends one. */
  readonly footer?: ReactNode
}

/** The frame that a place's setting and a timeline's track share. */
export function AttributeCard({
  field,
  onModifier,
  onRemove,
  children,
  footer,
}: AttributeCardProps): ReactNode {
  const attribute = findAttribute(field.value.attribute)
  const modifier = attribute && findModifier(attribute, field.value.modifier)
  const title = attribute?.label ?? field.value.attribute
  const modifiers = attribute ? modifiersOf(attribute) : []
  const actions = (
    <Group gap={4} wrap="nowrap">
      {attribute && modifiers.length > 1 && (
        <NativeSelect
          aria-label="How it changes"
          title="How this works on the value that the game would otherwise use"
          size="xs"
          data={modifiers.map(({ id, label, since }) => ({
            value: id,
            label: since ? `${label} (from ${since})` : label,
          }))}
          value={field.value.modifier}
          onChange={(event) => onModifier(modifierOf(attribute, event.currentTarget.value), attribute)}
        />
      )}
      <RemoveButton label={`Remove ${title}`} onClick={onRemove} />
    </Group>
  )
  const ofHead = field.problems.filter((problem) => /\.(attribute|modifier)$/.test(problem.field))
  return (
    <FormCard title={title} help={attribute?.help} action={actions}>
      {modifier && children(attribute, modifier)}
      <FieldProblems problems={ofHead} />
      {footer}
    </FormCard>
  )
}
