import { Group, Text } from '@mantine/core'
import { use, type ReactNode } from 'react'
import type { PlainJson } from '#shared/workshop/model/values.ts'
import { ATTRIBUTES, type Attribute } from '#shared/workshop/sky/attributes.ts'
import { cssColour } from '#shared/workshop/sky/colours.ts'
import { modifierOf, OVERRIDE } from '#shared/workshop/sky/modifiers.ts'
import type { Step } from '#shared/workshop/sky/resolve.ts'
import type { Shape } from '#shared/workshop/sky/shapes.ts'
import { describeValue } from '#shared/workshop/sky/words.ts'
import classes from './sky.module.css'
import { TimeContext, useStage } from './stage.ts'

const ALWAYS_SHOWN = [
  'sky_color',
  'fog_color',
  'cloud_color',
  'sun_angle',
  'moon_phase',
  'star_brightness',
].map((name) => `visual/${name}`)

/** What the project changes comes first, then what the picture is made of. */
export function Sources(): ReactNode {
  const { usable } = useStage()
  const changed = new Set(
    [
      ...usable.timelines.flatMap(({ tracks }) => tracks),
      ...usable.places.flatMap(({ settings }) => settings),
    ].map(({ attribute }) => attribute),
  )
  const shown = [
    ...ATTRIBUTES.filter(({ id }) => changed.has(id)),
    ...ATTRIBUTES.filter(({ id }) => !changed.has(id) && ALWAYS_SHOWN.includes(id)),
  ]
  return (
    <div role="group" aria-label="Where each value comes from">
      {shown.map((attribute) => (
        <Source key={attribute.id} attribute={attribute} />
      ))}
    </div>
  )
}

const nameOf = ({ source, own }: Step): string => (own ? `${source} (yours)` : source)

function Source({ attribute }: { attribute: Attribute }): ReactNode {
  const { value, steps } = useStage().resolve(attribute, { time: use(TimeContext) })
  const lastReplaced = steps.findLastIndex(({ modifier }) => modifier === OVERRIDE)
  const counting = [
    ...(lastReplaced < 0 ? ['Default'] : []),
    ...steps.slice(Math.max(0, lastReplaced)).map(nameOf),
  ]
  return (
    <details className={classes.source} aria-label={attribute.label}>
      <summary>
        <b>{attribute.label}</b>
        <Value shape={attribute.shape} value={value} />
        <Text span inherit c="dimmed" style={{ gridColumn: '1 / -1' }}>
          {counting.join(' › ')}
        </Text>
      </summary>
      <ol>
        <li>Default: {describeValue(attribute.shape, attribute.fallback)}</li>
        {steps.map((step, index) => (
          <li key={index}>
            {nameOf(step)}
            {step.modifier !== OVERRIDE && `, by “${modifierOf(attribute, step.modifier).label}”`}:{' '}
            {describeValue(attribute.shape, step.result)}
          </li>
        ))}
      </ol>
    </details>
  )
}

function Value({ shape, value }: { shape: Shape; value: PlainJson }): ReactNode {
  return (
    <Group component="span" gap={4} wrap="nowrap">
      {describeValue(shape, value)}
      {shape.kind === 'colour' && (
        <span className={classes.swatch} style={{ background: cssColour(value) }} />
      )}
    </Group>
  )
}
