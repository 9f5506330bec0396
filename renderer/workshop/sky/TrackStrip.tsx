import { use, useRef, type KeyboardEvent, type MouseEvent, type PointerEvent, type ReactNode } from 'react'
import type { Keyframe } from '#shared/workshop/sky/model.ts'
import type { Shape } from '#shared/workshop/sky/shapes.ts'
import { inOrder } from '#shared/workshop/sky/tracks.ts'
import { describeValue, trackTime } from '#shared/workshop/sky/words.ts'
import type { Field } from '../fields/field.ts'
import classes from './sky.module.css'
import { TimeContext } from './stage.ts'

interface TrackStripProps {
  readonly keyframes: Field<Keyframe[]>
  readonly shape: Shape
  readonly length: number
  /** The length again, if the track repeats. */
  readonly loop?: number
  readonly selected: number
  readonly onSelect: (index: number) => void
  /** Moves the preview to a tick of the track. */
  readonly onShow: (ticks: number) => void
  readonly onAdd: (ticks: number) => void
  readonly onRemove: (index: number) => void
  readonly children: ReactNode
}

const KEYS =
  'Drag it, or use the left and right keys. Up and down choose another keyframe, and Delete removes it.'

/** A day moves in steps of 100 ticks. */
const STEPS = 240
/** A click that slips by less than this many pixels is not a drag. */
const SLIP = 3

const leftOf = (ticks: number, length: number): string =>
  `${Math.max(0, Math.min(100, (100 * ticks) / length))}%`

export function TrackStrip(props: TrackStripProps): ReactNode {
  const { keyframes, shape, length, loop, selected, onSelect, onShow, onAdd, onRemove, children } = props
  const strip = useRef<HTMLDivElement>(null)
  const drag = useRef<{ from: number; hasMoved: boolean }>(undefined)
  const step = Math.max(1, Math.round(length / STEPS))
  const within = (ticks: number): number => Math.max(0, Math.min(length, ticks))

  function ticksAt({ clientX }: MouseEvent): number {
    const { left = 0, width = 1 } = strip.current?.getBoundingClientRect() ?? {}
    return within(Math.round((((clientX - left) / width) * length) / step) * step)
  }
  function move(index: number, ticks: number): void {
    keyframes.at(index).at('ticks').type(within(ticks))
    onShow(within(ticks))
  }
  function follow(event: PointerEvent, index: number): void {
    if (!drag.current || !event.currentTarget.hasPointerCapture(event.pointerId)) return
    drag.current.hasMoved ||= Math.abs(event.clientX - drag.current.from) >= SLIP
    if (drag.current.hasMoved) move(index, ticksAt(event))
  }
  function focus(index: number): void {
    strip.current?.querySelectorAll<HTMLElement>('[role=slider]')[index]?.focus()
  }
  function press(event: KeyboardEvent, index: number, ticks: number): void {
    const stride = event.shiftKey ? 10 * step : step
    const targets: Record<string, number> = {
      ArrowLeft: ticks - stride,
      ArrowRight: ticks + stride,
      Home: 0,
      End: length,
    }
    const target = targets[event.key]
    if (target !== undefined) move(index, target)
    else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      const order = inOrder(keyframes.value).map((each) => keyframes.value.indexOf(each))
      focus(order[order.indexOf(index) + (event.key === 'ArrowUp' ? -1 : 1)] ?? index)
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      // The last handle is the one that goes, so the focus must not be left on it.
      focus(Math.max(0, index - 1))
      onRemove(index)
    } else return
    event.preventDefault()
  }
  return (
    <div>
      <div ref={strip} className={classes.track} role="group" aria-label="Keyframes">
        <div
          className={classes.drawing}
          title="Click to preview this moment. Double-click to add a keyframe."
          onClick={(event) => onShow(ticksAt(event))}
          onDoubleClick={(event) => onAdd(ticksAt(event))}
        >
          {children}
        </div>
        <Playhead length={length} loop={loop} />
        {keyframes.value.map(({ ticks, value }, index) => (
          <div
            key={index}
            role="slider"
            // One stop for the whole track, so that Tab leads from a keyframe to its own fields.
            tabIndex={index === selected ? 0 : -1}
            title={KEYS}
            className={classes.keyframe}
            style={{ left: leftOf(ticks, length) }}
            data-selected={index === selected || undefined}
            aria-label={`Keyframe ${index + 1}`}
            aria-valuemin={0}
            aria-valuemax={length}
            aria-valuenow={ticks}
            aria-valuetext={`${trackTime(ticks, length)}: ${describeValue(shape, value)}`}
            aria-invalid={keyframes.at(index).problems.some(({ severity }) => severity === 'error')}
            onFocus={() => {
              onSelect(index)
              onShow(ticks)
            }}
            onKeyDown={(event) => press(event, index, ticks)}
            onPointerDown={(event) => {
              event.currentTarget.setPointerCapture(event.pointerId)
              drag.current = { from: event.clientX, hasMoved: false }
            }}
            onPointerMove={(event) => follow(event, index)}
          />
        ))}
      </div>
      <div className={classes.ruler} aria-hidden>
        {[0, 1, 2, 3, 4].map((quarter) => (
          <span key={quarter}>
            {trackTime(Math.round((quarter * length) / 4), length).replace(', 06:00', '')}
          </span>
        ))}
      </div>
    </div>
  )
}

function Playhead({ length, loop }: Pick<TrackStripProps, 'length' | 'loop'>): ReactNode {
  const time = use(TimeContext)
  return <div className={classes.playhead} style={{ left: leftOf(loop ? time % loop : time, length) }} />
}
