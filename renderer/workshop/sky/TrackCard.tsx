import { Button, Group, Stack } from '@mantine/core'
import { use, useState, type ReactNode } from 'react'
import { fitsShape } from '#shared/workshop/sky/check-value.ts'
import { startingValue, withModifier } from '#shared/workshop/sky/edits.ts'
import type { Track } from '#shared/workshop/sky/model.ts'
import { findModifier, type Modifier } from '#shared/workshop/sky/modifiers.ts'
import { sampleTrack } from '#shared/workshop/sky/tracks.ts'
import { blankValue, isGradual, withinRange } from '#shared/workshop/sky/values.ts'
import { trackTime, valueLabel } from '#shared/workshop/sky/words.ts'
import type { Field } from '../fields/field.ts'
import { NumberField } from '../fields/inputs.tsx'
import { FieldProblems } from '../fields/labelled.tsx'
import { AddButton } from '../fields/layout.tsx'
import { AttributeCard } from './AttributeCard.tsx'
import { EasePicker } from './EasePicker.tsx'
import classes from './sky.module.css'
import { NOON, TimeContext, useStage } from './stage.ts'
import { TrackDrawing } from './TrackDrawing.tsx'
import { TrackStrip } from './TrackStrip.tsx'
import { ValueField } from './ValueField.tsx'

interface TrackProps {
  readonly track: Field<Track>
  readonly period?: number
  /** How many ticks are drawn. */
  readonly length: number
}

export function TrackCard({ onRemove, ...props }: TrackProps & { onRemove: () => void }): ReactNode {
  const { track } = props
  const { resolve } = useStage()
  return (
    <AttributeCard
      field={track}
      onRemove={onRemove}
      onModifier={(to, attribute) => {
        const present = resolve(attribute, { time: NOON }).value
        track.update((old) => withModifier(old, findModifier(attribute, old.modifier), to, present))
      }}
    >
      {(_, modifier) => <Keyframes {...props} modifier={modifier} />}
    </AttributeCard>
  )
}

function Keyframes({ track, period, length, modifier }: TrackProps & { modifier: Modifier }): ReactNode {
  const { shape } = modifier
  const { setTime } = useStage()
  const keyframes = track.at('keyframes')
  const total = keyframes.value.length
  const [wanted, select] = useState(0)
  const selected = Math.min(wanted, total - 1)
  const keyframe = selected < 0 ? undefined : keyframes.at(selected)
  const canSample = total > 0 && keyframes.value.every(({ value }) => fitsShape(shape, value))
  const loop = period === undefined ? undefined : length

  /** The preview keeps its day, so that the moon does not change while a daily track is edited. */
  const show = (ticks: number): void =>
    setTime((now) => (loop ? now - (now % loop) : 0) + Math.max(0, Math.min(ticks, length - 1)))

  function add(ticks: number): void {
    const value = canSample
      ? withinRange(shape, sampleTrack(track.value, loop, ticks))
      : startingValue(modifier, blankValue(shape))
    keyframes.update((all) => [...all, { ticks, value }])
    select(total)
    show(ticks)
  }
  const remove = (index: number): void =>
    keyframes.update((all) => (all.length > 1 ? all.toSpliced(index, 1) : all))
  const elsewhere = keyframes.problems.filter((problem) => !keyframe?.problems.includes(problem))
  return (
    <Stack gap="xs">
      <TrackStrip
        {...{ keyframes, shape, length, selected, loop }}
        onSelect={select}
        onShow={show}
        onAdd={add}
        onRemove={remove}
      >
        {canSample && <TrackDrawing track={track.value} {...{ shape, length, loop }} />}
      </TrackStrip>
      {keyframe && (
        <div className={classes.keyframeForm} role="group" aria-label="Selected keyframe">
          <NumberField
            field={keyframe.at('ticks')}
            label="At tick"
            help={trackTime(keyframe.value.ticks, length)}
            step={100}
            whole
          />
          <ValueField key={selected} shape={shape} field={keyframe.at('value')} label={valueLabel(shape)} />
        </div>
      )}
      <FieldProblems problems={[...elsewhere, ...track.at('ease').problems]} />
      <Group gap={6}>
        <AddKeyframe taken={keyframes.value.map(({ ticks }) => ticks)} length={length} onAdd={add} />
        <Button size="xs" variant="default" disabled={total < 2} onClick={() => remove(selected)}>
          Remove keyframe
        </Button>
        {isGradual(shape) && <EasePicker ease={track.at('ease')} />}
      </Group>
    </Stack>
  )
}

/** At the previewed time, or a little after it if a keyframe is there already. */
function AddKeyframe({
  taken,
  length,
  onAdd,
}: {
  taken: number[]
  length: number
  onAdd: (ticks: number) => void
}): ReactNode {
  const now = use(TimeContext) % length
  const steps = Array.from({ length: 24 }, (_, step) => Math.round(now + (step * length) / 24) % length)
  return (
    <AddButton onClick={() => onAdd(steps.find((ticks) => !taken.includes(ticks)) ?? now)}>
      Add keyframe
    </AddButton>
  )
}
