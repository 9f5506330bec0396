import { Alert, SegmentedControl, Stack } from '@mantine/core'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useMemo, useState, type ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { isAtLeast } from '#shared/game/versions.ts'
import type { GameSky } from '#shared/workshop/sky/game-sky.ts'
import { FIRST_SKY_VERSION } from '#shared/workshop/sky/model.ts'
import { resolveAttribute } from '#shared/workshop/sky/resolve.ts'
import { SKETCHED_SKY } from '#shared/workshop/sky/sketch.ts'
import { usableSky } from '#shared/workshop/sky/verify.ts'
import { useProject } from '../session/open-project.ts'
import { GameRules } from './GameRules.tsx'
import { Places } from './Places.tsx'
import { Preview } from './Preview.tsx'
import classes from './sky.module.css'
import { NOON, StageContext, TimeContext, useOpened, useSkyField, type Part, type Stage } from './stage.ts'
import { Timelines } from './Timelines.tsx'

const PARTS: { value: Part; label: string }[] = [
  { value: 'timelines', label: 'Timelines' },
  { value: 'places', label: 'Dimensions and biomes' },
  { value: 'rules', label: 'Game rules' },
]

const TYPICAL_BIOMES = { overworld: 'plains', the_nether: 'nether_wastes', the_end: 'the_end' }

export function SkySection(): ReactNode {
  const { game } = useProject()
  const { part, open } = useOpened()
  const query = useQuery(
    api.workshop.gameSky.queryOptions({ game: game.id }, { placeholderData: keepPreviousData }),
  )
  return (
    <div className={classes.columns}>
      <SegmentedControl
        aria-label="What to change"
        data={PARTS}
        value={part}
        onChange={(next) => open(next)}
      />
      {part === 'rules' ? (
        <GameRules />
      ) : (
        <QueryView query={query} loading="Reading the game’s sky">
          {(found) => (
            <WithPreview source={found?.version} json={found?.json}>
              {!isAtLeast(game, FIRST_SKY_VERSION) && (
                <Alert color="yellow" title={`Minecraft ${game.id} cannot do this`}>
                  The sky can be changed from {FIRST_SKY_VERSION} on. Older worlds get the rest of your
                  project.
                </Alert>
              )}
              {part === 'places' ? <Places /> : <Timelines />}
            </WithPreview>
          )}
        </QueryView>
      )}
    </div>
  )
}

function WithPreview({
  source,
  json,
  children,
}: {
  source?: string
  json?: string
  children: ReactNode
}): ReactNode {
  const { game } = useProject()
  const sky = useSkyField().value
  const gameSky = useMemo(() => (json ? (JSON.parse(json) as GameSky) : SKETCHED_SKY), [json])
  const [where, goTo] = useState<Stage['where']>({
    dimension: 'overworld',
    biome: source && TYPICAL_BIOMES.overworld,
  })
  const [time, setTime] = useState(NOON)
  const stage = useMemo<Stage>(() => {
    const usable = usableSky(sky, [], game)
    const resolve: Stage['resolve'] = (attribute, view) =>
      resolveAttribute(attribute, gameSky, usable, { ...where, ...view })
    const enter: Stage['enter'] = (dimension) =>
      goTo((now) =>
        now.dimension === dimension ? now : { dimension, biome: source && TYPICAL_BIOMES[dimension] },
      )
    return { gameSky, source, usable, where, goTo, enter, setTime, resolve }
  }, [gameSky, source, sky, game, where])
  return (
    <StageContext value={stage}>
      <TimeContext value={time}>
        <Stack gap="sm">{children}</Stack>
        <Preview />
      </TimeContext>
    </StageContext>
  )
}
