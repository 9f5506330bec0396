import type { ReactNode } from 'react'
import { attributeOf } from '#shared/workshop/sky/attributes.ts'
import { withTimeline } from '#shared/workshop/sky/edits.ts'
import { DAY_TICKS, EMPTY_SKY } from '#shared/workshop/sky/model.ts'
import { PRESETS, type Preset } from '#shared/workshop/sky/presets.ts'
import { resolveAttribute } from '#shared/workshop/sky/resolve.ts'
import { FormCard, Tile, Tiles } from '../fields/layout.tsx'
import { SkyPicture } from './SkyPicture.tsx'
import { NOON, useStage } from './stage.ts'

const BLANK: Preset = {
  name: 'My timeline',
  hint: 'Start with nothing',
  dimensions: ['overworld'],
  period: DAY_TICKS,
  tracks: [],
  showAt: NOON,
}

export function Presets({ onChoose }: { onChoose: (preset: Preset) => void }): ReactNode {
  const { gameSky } = useStage()
  const picture = (preset: Preset): ReactNode => {
    const sky = withTimeline(EMPTY_SKY, preset)
    const view = { dimension: 'overworld', time: preset.showAt } as const
    return (
      <SkyPicture
        dimension="overworld"
        look={(name) => resolveAttribute(attributeOf(`visual/${name}`), gameSky, sky, view).value}
      />
    )
  }
  return (
    <FormCard
      title="Start a timeline"
      help="A timeline changes the sky, the sounds or the mobs as time passes."
    >
      <Tiles width={132}>
        {[...PRESETS, BLANK].map((preset) => (
          <Tile
            key={preset.name}
            picture={picture(preset)}
            label={preset.name}
            hint={preset.hint}
            onClick={() => onChoose(preset)}
          />
        ))}
      </Tiles>
    </FormCard>
  )
}
