import { Button, Group, Select, Text } from '@mantine/core'
import { IconMountain, IconPlus } from '@tabler/icons-react'
import { useEffect, useEffectEvent, type ReactNode } from 'react'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { ChooseJarButton } from '#renderer/settings/ChooseJarButton.tsx'
import type { PlainJson } from '#shared/workshop/model/values.ts'
import type { Attribute } from '#shared/workshop/sky/attributes.ts'
import { liftedToTimeline, newSetting, startingValue } from '#shared/workshop/sky/edits.ts'
import { DIMENSIONS, EMPTY_SKY, type Place } from '#shared/workshop/sky/model.ts'
import { resolveAttribute } from '#shared/workshop/sky/resolve.ts'
import { DIMENSION_NAMES, placeName, valueLabel } from '#shared/workshop/sky/words.ts'
import type { Field } from '../fields/field.ts'
import { useProject } from '../session/open-project.ts'
import { AddAttribute } from './AddAttribute.tsx'
import { AttributeCard } from './AttributeCard.tsx'
import { Chooser } from './Chooser.tsx'
import { NOON, useOpened, useSkyField, useStage } from './stage.ts'
import { ValueField } from './ValueField.tsx'

export function Places(): ReactNode {
  const places = useSkyField().at('places')
  const { index, open } = useOpened()
  const chosen = Math.min(index, places.value.length - 1)
  const entries = places.value.map((place, at) => ({
    name: placeName(place),
    problems: places.at(at).problems,
  }))
  if (chosen < 0) {
    return (
      <EmptyState icon={IconMountain} title="Give a place its own air" actions={<AddPlace places={places} />}>
        Choose a dimension or a biome, then change its sky, fog, music and rules. The land stays as it is.
      </EmptyState>
    )
  }
  return (
    <>
      <Chooser label="Your places" entries={entries} chosen={chosen} onChoose={(at) => open('places', at)}>
        <AddPlace places={places} />
      </Chooser>
      <PlaceForm
        key={chosen}
        place={places.at(chosen)}
        onRemove={() => places.update((all) => all.toSpliced(chosen, 1))}
      />
    </>
  )
}

function AddPlace({ places }: { places: Field<Place[]> }): ReactNode {
  const { gameSky } = useStage()
  const { open } = useOpened()
  const option = (kind: Place['kind'], id: string): { value: string; label: string } => ({
    value: `${kind} ${id}`,
    label: placeName({ kind, id }),
  })
  const data = [
    { group: 'Whole dimensions', items: DIMENSIONS.map((id) => option('dimension', id)) },
    ...DIMENSIONS.map((dimension) => ({
      group: `${DIMENSION_NAMES[dimension]} biomes`,
      items: gameSky.biomes
        .filter((biome) => biome.dimension === dimension)
        .map(({ id }) => option('biome', id)),
    })),
  ]
  function add(value: string | null): void {
    const [kind, id] = value?.split(' ') ?? []
    if (!id || (kind !== 'biome' && kind !== 'dimension')) return
    const index = places.value.findIndex((place) => place.kind === kind && place.id === id)
    if (index < 0) places.update((all) => [...all, { kind, id, settings: [] }])
    open('places', index < 0 ? places.value.length : index)
  }
  return (
    <Select
      key={places.value.length}
      aria-label="Add a dimension or biome"
      placeholder="Add a dimension or biome"
      leftSection={<IconPlus size={14} />}
      size="xs"
      w={220}
      searchable
      selectFirstOptionOnChange
      nothingFoundMessage={gameSky.biomes.length > 0 ? 'No such place' : 'Biomes need the game file'}
      data={data}
      value={null}
      onChange={add}
    />
  )
}

function PlaceForm({ place, onRemove }: { place: Field<Place>; onRemove: () => void }): ReactNode {
  const { game } = useProject()
  const sky = useSkyField()
  const { open } = useOpened()
  const { gameSky, goTo, enter } = useStage()
  const { kind, id } = place.value
  const biome = kind === 'biome' ? id : undefined
  const dimension =
    (biome
      ? gameSky.biomes.find((each) => each.id === id)?.dimension
      : DIMENSIONS.find((each) => each === id)) ?? 'overworld'
  const show = useEffectEvent(() => (biome ? goTo({ dimension, biome }) : enter(dimension)))
  useEffect(() => show(), [kind, id])

  /** What the game has in this place, before any timeline. */
  function usual(attribute: Attribute): PlainJson {
    const { settings } = gameSky.dimensions[dimension]
    const timeless = {
      ...gameSky,
      dimensions: { ...gameSky.dimensions, [dimension]: { settings, timelines: [] } },
    }
    return resolveAttribute(attribute, timeless, EMPTY_SKY, { dimension, biome, time: NOON }).value
  }
  const settings = place.at('settings')
  return (
    <>
      <Group wrap="nowrap" justify="space-between">
        <Text size="sm" c="dimmed">
          {biome
            ? 'Works on top of the dimension. Timelines then work on top of this.'
            : 'Biomes and timelines work on top of this.'}
        </Text>
        <Button size="compact-xs" variant="subtle" color="gray" flex="none" onClick={onRemove}>
          Remove {kind}
        </Button>
      </Group>
      {place.at('id').problems.length > 0 && (
        <ProblemList
          problems={place.at('id').problems}
          action={({ code }) =>
            code === 'sky-needs-jar' && (
              <ChooseJarButton size="xs" variant="default" flex="none" wanted={game.id} />
            )
          }
        />
      )}
      {settings.value.map((setting, index) => (
        <AttributeCard
          key={`${index} ${setting.attribute}`}
          field={settings.at(index)}
          onModifier={(to, attribute) =>
            settings
              .at(index)
              .set({ ...setting, modifier: to.id, value: startingValue(to, usual(attribute)) })
          }
          onRemove={() => settings.update((all) => all.toSpliced(index, 1))}
          footer={
            settings.at(index).problems.some(({ code }) => code === 'sky-setting-hidden') && (
              <Button
                size="xs"
                variant="light"
                w="fit-content"
                onClick={() => {
                  sky.update((all) => liftedToTimeline(all, gameSky, dimension, setting))
                  open('timelines', sky.value.timelines.length)
                }}
              >
                Make it a timeline
              </Button>
            )
          }
        >
          {(_, { shape }) => (
            <ValueField shape={shape} field={settings.at(index).at('value')} label={valueLabel(shape)} />
          )}
        </AttributeCard>
      ))}
      <AddAttribute
        label="Add a setting"
        taken={settings.value}
        inBiome={kind === 'biome'}
        onAdd={(attribute) => settings.update((all) => [...all, newSetting(attribute, usual(attribute))])}
      />
    </>
  )
}
