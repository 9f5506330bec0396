export const LEVEL_DIRECTIONS = ['north', 'east', 'south', 'west'] as const
export type Direction = (typeof LEVEL_DIRECTIONS)[number] | 'up' | 'down'

export const OPPOSITE: Readonly<Record<Direction, Direction>> = {
  up: 'down',
  down: 'up',
  north: 'south',
  south: 'north',
  west: 'east',
  east: 'west',
}
