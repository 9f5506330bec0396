import { Button } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { IconSelector } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { RefIcon, refName } from '../pictures/icons.tsx'
import { useProject } from '../session/open-project.ts'
import { FieldFrame } from './inputs.tsx'
import { ItemPicker } from './ItemPicker.tsx'
import type { FieldProps } from './labelled.tsx'

/** One item: the project's own, the game's or another pack's. */
export function ItemField(props: FieldProps<string>): ReactNode {
  const { field, label } = props
  const { project } = useProject()
  const [isOpen, picker] = useDisclosure()
  const name = field.value ? refName(project, field.value) : 'Choose an item'
  return (
    <FieldFrame {...props}>
      <Button
        variant="default"
        maw="100%"
        fw={400}
        aria-label={`${label}: ${name}`}
        leftSection={field.value && <RefIcon itemRef={field.value} size={24} />}
        rightSection={<IconSelector size={16} />}
        onClick={picker.open}
      >
        {name}
      </Button>
      {isOpen && (
        <ItemPicker title="Choose an item" onPick={(ref) => field.set(ref)} onClose={picker.close} />
      )}
    </FieldFrame>
  )
}
