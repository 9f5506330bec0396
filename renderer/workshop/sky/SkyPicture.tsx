import { useId, type ReactNode } from 'react'
import { MOON_PHASES } from '#shared/game/moon.ts'
import type { PlainJson } from '#shared/workshop/model/values.ts'
import { combineColours, cssColour, mixColours } from '#shared/workshop/sky/colours.ts'
import type { Dimension } from '#shared/workshop/sky/model.ts'
import classes from './sky.module.css'

const [WIDTH, HEIGHT, HORIZON] = [320, 170, 124]
const ORBIT = { across: 138, up: 98 }

/** Evenly scattered, and the same each time. */
const STARS = Array.from({ length: 170 }, (_, index) => {
  const [radius, turn] = [15.5 * Math.sqrt(index + 1), index * 2.39996 + Math.sin(index * 12.9)]
  return `M${(radius * Math.cos(turn)).toFixed(0)} ${(radius * Math.sin(turn)).toFixed(0)}h1.3v1.3h-1.3z`
}).join('')

const CLOUDS = 'M14 6h52v6h14v7H26v-6H14zM112 26h44v7h-44zM196 0h62v7h-12v6h-58V6h8zM262 32h46v6h-46z'

/** Far to near, each with its distance in blocks. */
const HILLS = [
  { distance: 150, outline: 'M0 120h30v-6h26v-6h30v6h24v8h84v-5h28v-8h34v6h26v6h38' },
  { distance: 60, outline: 'M0 136h44v-7h38v7h60v5h70v-7h24v-9h-9v-15h24v15h-9v9h30v-6h48' },
  { distance: 14, outline: 'M0 150h26v-14H12v-22h36v22H34v14h52v9h130v-8h58v-8h46' },
]

const GROUND: Readonly<Record<Dimension, string>> = {
  overworld: '#5f9a45',
  the_nether: '#8c3a38',
  the_end: '#d8dba0',
}

/** How much of the light is left when the sky gives none. */
const GLOOM: Readonly<Record<Dimension, number>> = { overworld: 0.08, the_nether: 0.55, the_end: 0.55 }

const clamp = (share: number): number => Math.max(0, Math.min(1, share))

interface SkyPictureProps {
  readonly dimension: Dimension
  /** The resolved value of a `visual/` attribute. */
  readonly look: (name: string) => PlainJson
  readonly label?: string
}

/** An impression of the sky, looking south: the sun rises on the left. */
export function SkyPicture({ dimension, look, label }: SkyPictureProps): ReactNode {
  const id = useId()
  const amount = (name: string): number => Number(look(name))
  const fog = look('fog_color')
  const gloom = GLOOM[dimension]
  const light = combineColours(
    GROUND[dimension],
    look('sky_light_color'),
    (ground, sky) => ground * (gloom + (1 - gloom) * amount('sky_light_factor') * (sky / 255)),
  )
  const [start, end] = [amount('fog_start_distance'), amount('fog_end_distance')]
  const haze = (distance: number): number =>
    Math.max(distance / 330, clamp((distance - start) / Math.max(end - start, 0.01)))
  return (
    <svg
      className={classes.picture}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })}
    >
      <rect width={WIDTH} height={HEIGHT} fill={cssColour(fog)} />
      {dimension === 'overworld' && <Heavens id={id} look={look} />}
      <path
        d={CLOUDS}
        transform={`translate(0 ${8 + 76 * clamp((320 - amount('cloud_height')) / 320)})`}
        fill={cssColour(look('cloud_color'))}
        opacity={clamp(amount('cloud_fog_end_distance') / 400)}
      />
      {HILLS.map(({ distance, outline }) => (
        <path key={distance} d={`${outline}V${HEIGHT}H0z`} fill={mixColours(light, fog, haze(distance))} />
      ))}
    </svg>
  )
}

function Heavens({ id, look }: { id: string; look: SkyPictureProps['look'] }): ReactNode {
  const radians = (name: string): number => (Number(look(name)) * Math.PI) / 180
  const orbit = (name: string): string =>
    `translate(${WIDTH / 2 + ORBIT.across * Math.sin(radians(name))} ${HORIZON - ORBIT.up * Math.cos(radians(name))})`
  const overhead = mixColours(
    look('fog_color'),
    look('sky_color'),
    clamp(Number(look('sky_fog_end_distance')) / 160),
  )
  const glow = cssColour(look('sunrise_sunset_color'))
  const phase = MOON_PHASES.findIndex((name) => name === look('moon_phase'))
  const lit = 4.5 * Math.abs(4 - phase)
  return (
    <>
      <linearGradient id={`${id}sky`} x2="0" y2="1">
        <stop offset="0.3" stopColor={overhead} />
        <stop offset="1" stopColor={cssColour(look('fog_color'))} />
      </linearGradient>
      <radialGradient id={`${id}glow`}>
        <stop stopColor={glow} />
        <stop offset="1" stopColor={glow} stopOpacity="0" />
      </radialGradient>
      <rect width={WIDTH} height={HORIZON} fill={`url(#${id}sky)`} />
      <path
        d={STARS}
        transform={`translate(${WIDTH / 2} ${HORIZON}) rotate(${Number(look('star_angle'))})`}
        fill="#fff"
        opacity={clamp(Number(look('star_brightness')) * 1.3)}
      />
      <ellipse
        cx={Math.sin(radians('sun_angle')) > 0 ? WIDTH - 30 : 30}
        cy={HORIZON}
        rx="220"
        ry="80"
        fill={`url(#${id}glow)`}
      />
      <g transform={orbit('sun_angle')}>
        <rect x="-16" y="-16" width="32" height="32" fill="#ffe98a" opacity="0.35" />
        <rect x="-11" y="-11" width="22" height="22" fill="#fffbd6" />
      </g>
      <g transform={orbit('moon_angle')} fill="#e4e9f5">
        <rect x="-9" y="-9" width="18" height="18" opacity="0.15" />
        <rect x={phase > 4 ? 9 - lit : -9} y="-9" width={lit} height="18" />
      </g>
    </>
  )
}
