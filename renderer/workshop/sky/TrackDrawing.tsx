import type { ReactNode } from 'react'
import type { PlainJson } from '#shared/workshop/model/values.ts'
import { cssColour } from '#shared/workshop/sky/colours.ts'
import type { Track } from '#shared/workshop/sky/model.ts'
import { isPlainObject, type Shape } from '#shared/workshop/sky/shapes.ts'
import { sampleTrack } from '#shared/workshop/sky/tracks.ts'
import { isGradual } from '#shared/workshop/sky/values.ts'
import { describeValue } from '#shared/workshop/sky/words.ts'
import classes from './sky.module.css'

const SAMPLES = 192

interface TrackDrawingProps {
  readonly track: Track
  readonly shape: Shape
  readonly length: number
  readonly loop?: number
}

/** Colours as a band, amounts as a line, and anything else as named stretches. */
export function TrackDrawing({ track, shape, length, loop }: TrackDrawingProps): ReactNode {
  const at = (ticks: number): PlainJson => sampleTrack(track, loop, ticks)
  if (!isGradual(shape)) {
    const inside = track.keyframes.map(({ ticks }) => ticks).filter((ticks) => ticks > 0 && ticks < length)
    const starts = [...new Set([0, ...inside])].sort((a, b) => a - b)
    return starts.map((start, index) => (
      <div
        key={start}
        aria-hidden
        className={classes.stretch}
        data-on={at(start) === true || undefined}
        style={{
          left: `${(100 * start) / length}%`,
          right: `${100 - (100 * (starts[index + 1] ?? length)) / length}%`,
        }}
      >
        {describeValue(shape, at(start))}
      </div>
    ))
  }
  const samples = Array.from({ length: SAMPLES }, (_, index) => at(((index + 0.5) * length) / SAMPLES))
  if (shape.kind === 'colour')
    return (
      <div
        className={classes.drawing}
        style={{ background: `linear-gradient(90deg, ${samples.map(cssColour).join()})` }}
      />
    )

  const amounts = samples.map((value) => Number(isPlainObject(value) ? (value.alpha ?? value.factor) : value))
  const [low, high] = [Math.min(0, ...amounts), Math.max(...amounts)]
  const points = amounts
    .map((amount, index) => `${index},${36 - (30 * (amount - low)) / (high - low || 1)}`)
    .join(' ')
  return (
    <svg className={classes.drawing} viewBox={`0 0 ${SAMPLES - 1} 40`} preserveAspectRatio="none" aria-hidden>
      <rect width={SAMPLES} height="40" fill="var(--mantine-color-body)" />
      <polygon points={`0,40 ${points} ${SAMPLES},40`} fill="currentColor" opacity="0.2" />
      <polyline
        points={points}
        fill="none"
        stroke="currentColor"
        strokeWidth="2"
        vectorEffect="non-scaling-stroke"
      />
    </svg>
  )
}
