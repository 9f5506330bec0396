import { Button, Group, NativeSelect, Paper, Stack, Text } from '@mantine/core'
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { lengthOf, newTrack, withPeriod, withTimeline } from '#shared/workshop/sky/edits.ts'
import { DAY_TICKS, type Timeline } from '#shared/workshop/sky/model.ts'
import type { Preset } from '#shared/workshop/sky/presets.ts'
import { DIMENSION_NAMES } from '#shared/workshop/sky/words.ts'
import type { Field } from '../fields/field.ts'
import { ChecksField, NumberField, TextField } from '../fields/inputs.tsx'
import { AddButton, More, Row } from '../fields/layout.tsx'
import { AddAttribute } from './AddAttribute.tsx'
import { Chooser } from './Chooser.tsx'
import { Presets } from './Presets.tsx'
import { useOpened, useSkyField, useStage } from './stage.ts'
import { TrackCard } from './TrackCard.tsx'

export function Timelines(): ReactNode {
  const sky = useSkyField()
  const timelines = sky.at('timelines')
  const { index, open } = useOpened()
  const { setTime } = useStage()
  const total = timelines.value.length
  function add(preset: Preset): void {
    sky.update((all) => withTimeline(all, preset))
    setTime(preset.showAt)
    open('timelines', total)
  }
  const entries = timelines.value.map(({ name, id }, at) => ({
    name: name || id,
    problems: timelines.at(at).problems,
  }))
  return (
    <>
      {total > 0 && (
        <Chooser
          label="Your timelines"
          entries={entries}
          chosen={index}
          onChoose={(at) => open('timelines', at)}
        >
          <AddButton onClick={() => open('timelines', total)}>New timeline</AddButton>
        </Chooser>
      )}
      {timelines.value[index] ? (
        <TimelineForm key={index} timelines={timelines} index={index} />
      ) : (
        <Presets onChoose={add} />
      )}
    </>
  )
}

function TimelineForm({ timelines, index }: { timelines: Field<Timeline[]>; index: number }): ReactNode {
  const { resolve, enter, where } = useStage()
  const { open } = useOpened()
  const timeline = timelines.at(index)
  const tracks = timeline.at('tracks')
  const { dimensions, period } = timeline.value
  const length = lengthOf(timeline.value)
  const show = useEffectEvent(() => {
    if (dimensions[0] && !dimensions.includes(where.dimension)) enter(dimensions[0])
  })
  useEffect(() => show(), [dimensions])
  function remove(): void {
    timelines.update((all) => all.toSpliced(index, 1))
    open('timelines', Math.max(0, index - 1))
  }
  return (
    <>
      <Paper withBorder p="sm">
        <Stack gap={6}>
          <Row>
            <TextField field={timeline.at('name')} label="Name" />
            <Period timeline={timeline} />
          </Row>
          <Group justify="space-between" align="flex-end">
            <ChecksField field={timeline.at('dimensions')} label="Where" choices={DIMENSION_NAMES} />
            <Button size="compact-xs" variant="subtle" color="gray" mb={4} onClick={remove}>
              Remove timeline
            </Button>
          </Group>
          <More fields={[timeline.at('id')]} label="Order and id">
            <TextField field={timeline.at('id')} label="Id" help="The name of its file." />
            <Arrange timelines={timelines} index={index} />
          </More>
        </Stack>
      </Paper>
      {tracks.value.map((track, at) => (
        <TrackCard
          key={`${at} ${track.attribute}`}
          track={tracks.at(at)}
          period={period}
          length={length}
          onRemove={() => tracks.update((all) => all.toSpliced(at, 1))}
        />
      ))}
      <AddAttribute
        label="Add a track"
        taken={tracks.value}
        onAdd={(attribute) => {
          const track = newTrack(attribute, length, (time) => resolve(attribute, { time }).value)
          tracks.update((all) => [...all, track])
        }}
      />
    </>
  )
}

const PERIODS = [
  { value: String(DAY_TICKS), label: 'Every day' },
  { value: String(8 * DAY_TICKS), label: 'With the moon (8 days)' },
  { value: 'never', label: 'Never: it runs once' },
]

function Period({ timeline }: { timeline: Field<Timeline> }): ReactNode {
  const { period } = timeline.value
  const [wantsOther, setWantsOther] = useState(false)
  const value = period === undefined ? 'never' : String(period)
  const isOther = period !== undefined && (wantsOther || !PERIODS.some((each) => each.value === value))
  function choose(chosen: string): void {
    setWantsOther(chosen === 'other')
    const next = chosen === 'other' ? lengthOf(timeline.value) : Number(chosen)
    timeline.update((old) => withPeriod(old, chosen === 'never' ? undefined : next))
  }
  return (
    <>
      <NativeSelect
        label="Repeats"
        description={period === undefined && 'Counted from the world’s first day.'}
        inputWrapperOrder={['label', 'input', 'description']}
        data={[...PERIODS, { value: 'other', label: 'Another length' }]}
        value={isOther ? 'other' : value}
        onChange={(event) => choose(event.currentTarget.value)}
      />
      {isOther && (
        <div onFocus={() => setWantsOther(true)}>
          <NumberField
            field={timeline.at('period')}
            label="Length in ticks"
            help="A day has 24000."
            step={1000}
            whole
          />
        </div>
      )}
    </>
  )
}

function Arrange({ timelines, index }: { timelines: Field<Timeline[]>; index: number }): ReactNode {
  const { open } = useOpened()
  function move(to: number): void {
    timelines.update((all) => all.toSpliced(index, 1).toSpliced(to, 0, ...all.slice(index, index + 1)))
    open('timelines', to)
  }
  return (
    <>
      <Text size="xs" c="dimmed">
        A later timeline works on the result of the earlier ones.
      </Text>
      <Group gap="xs">
        <Button size="xs" variant="default" disabled={index === 0} onClick={() => move(index - 1)}>
          Earlier
        </Button>
        <Button
          size="xs"
          variant="default"
          disabled={index === timelines.value.length - 1}
          onClick={() => move(index + 1)}
        >
          Later
        </Button>
      </Group>
    </>
  )
}
