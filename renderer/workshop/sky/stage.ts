import { createContext, use } from 'react'
import { useSearchParams } from 'react-router'
import type { Attribute } from '#shared/workshop/sky/attributes.ts'
import type { GameSky } from '#shared/workshop/sky/game-sky.ts'
import { EMPTY_SKY, type Dimension, type Sky } from '#shared/workshop/sky/model.ts'
import type { Resolved, Viewpoint } from '#shared/workshop/sky/resolve.ts'
import { shownAs, type Field } from '../fields/field.ts'
import { useProjectField } from '../session/open-project.ts'

export function useSkyField(): Field<Sky> {
  return shownAs(
    useProjectField().at('sky'),
    (sky) => sky ?? EMPTY_SKY,
    (sky) => sky,
  )
}

/** What the forms share with the preview. The moving time is apart, so that only what shows it is redrawn. */
export interface Stage {
  readonly gameSky: GameSky
  /** The version whose files `gameSky` was read from. Without one, it is our own sketch. */
  readonly source?: string
  /** What the game would accept of the project's sky. */
  readonly usable: Sky
  readonly where: Omit<Viewpoint, 'time'>
  readonly goTo: (where: Omit<Viewpoint, 'time'>) => void
  /** Goes to a typical biome of a dimension, unless the preview is already in that dimension. */
  readonly enter: (dimension: Dimension) => void
  readonly setTime: (time: number | ((time: number) => number)) => void
  /** At the previewed place, unless `view` says otherwise. */
  readonly resolve: (attribute: Attribute, view: Partial<Viewpoint> & { time: number }) => Resolved
}

export const StageContext = createContext<Stage | undefined>(undefined)
export const TimeContext = createContext(0)

export function useStage(): Stage {
  const stage = use(StageContext)
  if (!stage) throw new Error('This belongs inside the sky section')
  return stage
}

export const NOON = 6000

export type Part = 'timelines' | 'places' | 'rules'

interface Opened {
  readonly part: Part
  readonly index: number
  readonly open: (part: Part, index?: number) => void
}

/** The address names what is open as a problem names its field, so a problem can link straight to it. */
export function useOpened(): Opened {
  const [search, setSearch] = useSearchParams()
  const [, part, index] = (search.get('field') ?? search.get('problem') ?? '').split('.')
  return {
    part: part === 'places' || part === 'rules' ? part : 'timelines',
    index: Number(index) || 0,
    open: (next, at = 0) => setSearch({ field: `sky.${next}.${at}` }, { replace: true }),
  }
}
