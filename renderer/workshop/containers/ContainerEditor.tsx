import { Code, TagsInput } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { CopyBlock } from '#renderer/components/CopyBlock.tsx'
import { containerCommands } from '#shared/workshop/commands.ts'
import { newSlot } from '#shared/workshop/create.ts'
import { slotCount } from '#shared/workshop/game/blocks.ts'
import { configPath, initCommands } from '#shared/workshop/itemio.ts'
import { CONTAINER_ENTITIES, type Container, type ContainerSlot } from '#shared/workshop/model/container.ts'
import { EntryFrame } from '../entries/EntryFrame.tsx'
import { ItemLink } from '../entries/ItemLink.tsx'
import { LibraryNote } from '../entries/LibraryNote.tsx'
import { shownAs, type Field } from '../fields/field.ts'
import { ChoiceField, SwitchField } from '../fields/inputs.tsx'
import { labelled } from '../fields/labelled.tsx'
import { AddButton, FormCard, More, Row } from '../fields/layout.tsx'
import { itemName } from '../pictures/icons.tsx'
import { useProject } from '../session/open-project.ts'
import { SlotFields } from './SlotFields.tsx'
import { MODES, SlotGrid } from './SlotGrid.tsx'

const DOUBLE_CHEST = 54
const MOST_SLOTS = 128
const OPTIONS = [
  'nope',
  'not_vanilla_container',
  'hopper_protection_5',
  'auto_handled_io',
  'ioconfig_from_storage',
  'nbt_items',
  'nbt_items.on_vehicle',
  'nbt_items.on_passengers',
]

export function ContainerEditor({ field: container }: { field: Field<Container> }): ReactNode {
  const { project } = useProject()
  return (
    <EntryFrame
      section="containers"
      field={container}
      tabs={[
        { label: 'Slots', owns: ['block', 'slots', 'hoppers'], form: <SlotsForm container={container} /> },
      ]}
      details={<EntityForm container={container} />}
      preview={
        <>
          <LibraryNote id="itemio" />
          <ItemLink id={container.value.block} />
        </>
      }
      commands={containerCommands(project, container.value)}
    />
  )
}

function SlotsForm({ container }: { container: Field<Container> }): ReactNode {
  const { project } = useProject()
  const [chosen, setChosen] = useState(0)
  const { slots, block } = container.value
  const holders = project.items.filter((item) => slotCount(item.block?.base ?? '') > 0)
  const fitting = slotCount(holders.find(({ id }) => id === block)?.block?.base ?? '') || DOUBLE_CHEST
  // Slots that the block lacks stay in sight, so that they can be closed.
  const size = Math.min(MOST_SLOTS, Math.max(fitting, ...slots.map(({ slot }) => Math.floor(slot) + 1)))
  const index = slots.findIndex(({ slot }) => slot === chosen)
  const slot = index < 0 ? undefined : container.at('slots').at(index)
  const withMode = (mode: ContainerSlot['mode'] | undefined, all: ContainerSlot[]): ContainerSlot[] => {
    if (!mode) return all.filter((each) => each.slot !== chosen)
    return slot ? all.with(index, { ...slot.value, mode }) : [...all, newSlot(chosen, mode)]
  }
  const mode = {
    ...shownAs(container.at('slots'), () => slot?.value.mode, withMode),
    problems: slot?.at('slot').problems ?? [],
  }
  const copyToNext = (from: ContainerSlot): void => {
    container
      .at('slots')
      .update((all) => [...all.filter((each) => each.slot !== chosen + 1), { ...from, slot: chosen + 1 }])
    setChosen(chosen + 1)
  }
  return (
    <>
      <FormCard
        title="Slots"
        help="Click a slot to say what cables and hoppers may do with it. Players can still use every slot."
      >
        <SlotGrid size={size} slots={slots} chosen={chosen} onChoose={setChosen} />
        <ChoiceField field={mode} label={`Slot ${chosen}`} usual="Closed" choices={MODES} />
        {slot && <SlotFields key={chosen} slot={slot} />}
        {slot && chosen + 1 < size && (
          <AddButton onClick={() => copyToNext(slot.value)}>Copy to the next slot</AddButton>
        )}
      </FormCard>
      <FormCard title="The block">
        <ChoiceField
          field={container.at('block')}
          label="Belongs to"
          help="One of your blocks that breaks like a barrel, a dropper or another that holds items."
          choices={{
            '': 'No block: I set it up by command',
            ...Object.fromEntries(holders.map((item) => [item.id, itemName(item)])),
          }}
        />
        <SwitchField
          field={container.at('hoppers')}
          label="Hoppers follow these rules too"
          help="Otherwise they are blocked."
        />
      </FormCard>
    </>
  )
}

function EntityForm({ container }: { container: Field<Container> }): ReactNode {
  const { project, game } = useProject()
  const options = container.at('options')
  return (
    <FormCard title="For ItemIO">
      <Row>
        <ChoiceField
          field={container.at('entity')}
          label="The entity that holds the settings"
          help={
            <>
              In Minecraft {game.id} they are at <Code>{configPath(container.value.entity, game)}</Code>
            </>
          }
          choices={CONTAINER_ENTITIES}
        />
      </Row>
      <TagsInput
        {...labelled({
          field: options,
          label: 'More of ItemIO’s options',
          help: 'Its tags, without “itemio.container.”.',
        })}
        data={OPTIONS}
        value={options.value}
        onChange={(tags) => options.set(tags)}
      />
      <More label="What runs to set it up">
        <CopyBlock
          label="the set-up commands"
          text={initCommands(project, container.value, game).join('\n')}
        />
      </More>
    </FormCard>
  )
}
