import { Button, Group, Tooltip } from '@mantine/core'
import { IconPlus } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import type { Components } from '#shared/workshop/model/components.ts'
import { present, type Field } from '../fields/field.ts'
import { FieldProblems } from '../fields/labelled.tsx'
import { FormCard, RemoveButton } from '../fields/layout.tsx'
import { COMBAT_POWERS } from './combat-powers.tsx'
import { EVERYDAY_POWERS } from './everyday-powers.tsx'
import type { Powers } from './power.ts'

type Name = keyof Components

/** The type demands a form for every component of the model. */
const POWERS: Powers = { ...EVERYDAY_POWERS, ...COMBAT_POWERS }
const NAMES = Object.keys(POWERS) as Name[]

const helpOf = (name: Name): string => {
  const { help, since } = POWERS[name]
  return since ? `${help} From Minecraft ${since}.` : help
}

export function PowersForm({ components }: { components: Field<Components> }): ReactNode {
  const unused = NAMES.filter((name) => components.value[name] === undefined)
  // In the order they were added, so that a new one appears beside its button.
  const used = Object.keys(components.value) as Name[]
  return (
    <>
      {used.map((name) => (
        <PowerCard key={name} name={name} field={components.at(name)} />
      ))}
      {unused.length > 0 && (
        <FormCard title="Add a power" help="What it can do, beyond the item that it is made from.">
          <Group gap={6}>
            {unused.map((name) => (
              <Tooltip key={name} label={helpOf(name)} openDelay={300}>
                <Button
                  variant="default"
                  size="xs"
                  leftSection={<IconPlus size={14} />}
                  onClick={() => components.at(name).set(POWERS[name].initial)}
                >
                  {POWERS[name].label}
                </Button>
              </Tooltip>
            ))}
          </Group>
        </FormCard>
      )}
    </>
  )
}

function PowerCard<N extends Name>({
  name,
  field,
}: {
  name: N
  field: Field<Required<Components>[N] | undefined>
}): ReactNode {
  const { label, fields } = POWERS[name]
  const set = present(field)
  // A lone value's own input shows its problems.
  const own =
    typeof field.value === 'object' ? field.problems.filter((problem) => problem.field === field.path) : []
  return (
    <FormCard
      title={label}
      help={helpOf(name)}
      action={<RemoveButton label={`Remove ${label}`} onClick={() => field.set(undefined)} />}
    >
      <FieldProblems problems={own} />
      {set && fields(set)}
    </FormCard>
  )
}
