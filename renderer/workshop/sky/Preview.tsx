import { ActionIcon, Group, NativeSelect, NumberInput, Paper, Slider, Stack, Text } from '@mantine/core'
import { IconPlayerPause, IconPlayerPlay } from '@tabler/icons-react'
import { use, useEffect, useState, type ReactNode } from 'react'
import { ChooseJarButton } from '#renderer/settings/ChooseJarButton.tsx'
import { humanise } from '#shared/words.ts'
import { attributeOf } from '#shared/workshop/sky/attributes.ts'
import { DAY_TICKS, DIMENSIONS } from '#shared/workshop/sky/model.ts'
import { clockTime, DIMENSION_NAMES } from '#shared/workshop/sky/words.ts'
import { More } from '../fields/layout.tsx'
import { useProject } from '../session/open-project.ts'
import classes from './sky.module.css'
import { SkyPicture } from './SkyPicture.tsx'
import { Sources } from './Sources.tsx'
import { TimeContext, useStage } from './stage.ts'

const FRAME = { milliseconds: 50, ticks: 100 }

export function Preview(): ReactNode {
  const { game } = useProject()
  const { where, resolve, source } = useStage()
  const time = use(TimeContext)
  return (
    <Paper component="section" aria-label="Preview" withBorder p="xs" className={classes.preview}>
      <Stack gap={8}>
        <SkyPicture
          dimension={where.dimension}
          look={(name) => resolve(attributeOf(`visual/${name}`), { time }).value}
          label={`The sky of the ${DIMENSION_NAMES[where.dimension]} at ${clockTime(time)}`}
        />
        <TimeControls time={time} />
        <PlaceControls />
        {!source && (
          <>
            <Text size="xs" c="dimmed">
              Minecraft 1.21.11 or later was not found, so the ordinary day is only a sketch.
            </Text>
            <ChooseJarButton size="xs" variant="default" wanted={game.id} />
          </>
        )}
        <Sources />
        {source && (
          <>
            <Border />
            <Text size="xs" c="dimmed">
              An impression of Minecraft {source} in clear weather, without other packs.
            </Text>
          </>
        )}
      </Stack>
    </Paper>
  )
}

function TimeControls({ time }: { time: number }): ReactNode {
  const { setTime } = useStage()
  const [isPlaying, setPlaying] = useState(false)
  useEffect(() => {
    if (!isPlaying) return
    const timer = setInterval(() => setTime((now) => now + FRAME.ticks), FRAME.milliseconds)
    return () => clearInterval(timer)
  }, [isPlaying, setTime])
  const [day, ticks] = [Math.floor(time / DAY_TICKS), time % DAY_TICKS]
  return (
    <>
      <Slider
        thumbLabel="Time of day"
        thumbValueText={clockTime}
        label={null}
        max={DAY_TICKS - 100}
        step={100}
        value={ticks}
        onChange={(next) => setTime(day * DAY_TICKS + next)}
      />
      <Group gap="xs" wrap="nowrap">
        <ActionIcon
          variant="light"
          aria-label={isPlaying ? 'Pause' : 'Play the day'}
          onClick={() => setPlaying(!isPlaying)}
        >
          {isPlaying ? <IconPlayerPause size={16} /> : <IconPlayerPlay size={16} />}
        </ActionIcon>
        <Text size="sm" fw={600} flex={1}>
          {clockTime(time)}{' '}
          <Text span size="xs" c="dimmed">
            tick {ticks}
          </Text>
        </Text>
        <NumberInput
          aria-label="Day"
          prefix="Day "
          size="xs"
          w={84}
          min={1}
          max={99_999}
          allowDecimal={false}
          allowNegative={false}
          value={day + 1}
          onChange={(next) => Number(next) >= 1 && setTime((Number(next) - 1) * DAY_TICKS + ticks)}
        />
      </Group>
    </>
  )
}

function useBiomeOptions(none: string): { value: string; label: string }[] {
  const { gameSky, where } = useStage()
  const here = gameSky.biomes.filter(({ dimension }) => dimension === where.dimension)
  return [{ value: '', label: none }, ...here.map(({ id }) => ({ value: id, label: humanise(id) }))]
}

function PlaceControls(): ReactNode {
  const { where, goTo, enter } = useStage()
  const biomes = useBiomeOptions('No biome')
  return (
    <Group gap={6} grow>
      <NativeSelect
        aria-label="Dimension to preview"
        size="xs"
        data={DIMENSIONS.map((value) => ({ value, label: DIMENSION_NAMES[value] }))}
        value={where.dimension}
        onChange={(event) => enter(DIMENSIONS[event.currentTarget.selectedIndex] ?? 'overworld')}
      />
      <NativeSelect
        aria-label="Biome to preview"
        size="xs"
        data={biomes}
        disabled={biomes.length === 1}
        value={where.biome ?? ''}
        onChange={(event) => goTo({ ...where, biome: event.currentTarget.value || undefined })}
      />
    </Group>
  )
}

function Border(): ReactNode {
  const { where, goTo } = useStage()
  const { border } = where
  return (
    <More label="Walk into another biome">
      <NativeSelect
        aria-label="Next biome"
        size="xs"
        data={useBiomeOptions('None')}
        value={border?.biome ?? ''}
        onChange={({ currentTarget: { value } }) =>
          goTo({ ...where, border: value ? { biome: value, share: 0.5 } : undefined })
        }
      />
      {border && (
        <Slider
          thumbLabel="How far into the next biome"
          label={null}
          max={1}
          step={0.05}
          value={border.share}
          onChange={(share) => goTo({ ...where, border: { ...border, share } })}
        />
      )}
    </More>
  )
}
