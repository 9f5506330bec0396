import { facingsOf, formatBase, type BaseBlock } from '../../game/blocks.ts'
import { OPPOSITE, type Direction } from '../../game/directions.ts'
import type { Block, Facing } from '../../model/placed.ts'
import type { Builder, Lines } from '../builder.ts'

interface Turn {
  /** The selector arguments of an entity that looks this way. */
  readonly looking: string
  /** Yaw and pitch. A display shows its model's front in the direction that it looks. */
  readonly rotation: string
}

const TURNS: Readonly<Record<Direction, Turn>> = {
  up: { looking: 'x_rotation=-90..-45', rotation: '180 -90' },
  down: { looking: 'x_rotation=45..90', rotation: '180 90' },
  north: { looking: 'y_rotation=135..-135', rotation: '180 0' },
  east: { looking: 'y_rotation=-135..-45', rotation: '-90 0' },
  south: { looking: 'y_rotation=-45..45', rotation: '0 0' },
  west: { looking: 'y_rotation=45..135', rotation: '90 0' },
}

const UNTURNED = `tp @s ~ ~ ~ ${TURNS.north.rotation}`

/** The command that turns a new display. It runs with the rotation of the frame. */
export function turnCommand(build: Builder, facing: Facing): string {
  if (facing === 'default') return UNTURNED
  return `function ${build.addFunction(`runtime/turn/${facing}`, [...turnLines(build.ns, facing), UNTURNED])}`
}

function turnLines(ns: string, facing: Facing): Lines {
  if (facing === 'column') {
    return [
      '# The frame is level when it hangs on a wall. The block then lies on its side, with its top towards the player.',
      'tp @s ~ ~ ~ ~ ~',
      'execute if entity @s[x_rotation=-1..1] run return run tp @s ~ ~ ~ ~ 90',
    ]
  }
  const directions = (Object.keys(TURNS) as Direction[]).filter(
    (direction) => facing === 'facing' || TURNS[direction].looking.startsWith('y'),
  )
  return directions.map(
    (direction) =>
      `execute if entity @a[tag=${ns}.placer,${TURNS[direction].looking}] run return run tp @s ~ ~ ~ ${TURNS[OPPOSITE[direction]].rotation}`,
  )
}

/** The commands with which a display that has been turned puts down its real block. */
export function setBaseCommands({ facing, turnBase }: Block, base: BaseBlock): string[] {
  const turns = turnBase && facing.startsWith('facing') ? facingsOf(base.id) : []
  if (turns.length === 0) return [`setblock ~ ~ ~ ${formatBase(base)}`]
  const others = base.states.filter((state) => !state.startsWith('facing='))
  const tilts = facing === 'facing' && turns.includes('up')
  return turns.flatMap((direction) => {
    const { looking } = TURNS[direction]
    if (looking.startsWith('x') && !tilts) return []
    const level = tilts && looking.startsWith('y') ? ',x_rotation=-1..1' : ''
    const block = formatBase({ ...base, states: [`facing=${direction}`, ...others] })
    return `execute if entity @s[${looking}${level}] run setblock ~ ~ ~ ${block}`
  })
}
