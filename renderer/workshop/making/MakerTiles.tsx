import { ThemeIcon } from '@mantine/core'
import { IconGrid3x3, IconPuzzle, IconSwords } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Tile, Tiles } from '../fields/layout.tsx'
import { TemplateIcon } from '../pictures/icons.tsx'
import { DiscDialog, ExternalItemDialog, RecipeDialog, ThingDialog, WeaponPatchDialog } from './dialogs.tsx'
import type { Maker } from './maker.ts'
import { MaterialDialog } from './MaterialDialog.tsx'
import { ARMOUR, BLOCK, CONTAINER, CROP, FOOD, ITEM, ORE, SPEAR, SWORD, TOOL, type Thing } from './things.ts'

function thingMaker(label: string, hint: string, thing: Thing, color: string): Maker {
  const title = `New ${label.toLowerCase()}`
  return {
    label,
    hint,
    picture: [thing.templates[0], color],
    Dialog: (props) => <ThingDialog {...props} thing={thing} title={title} />,
  }
}

const MAKERS: readonly Maker[] = [
  {
    label: 'A whole material',
    hint: 'Ingot, ore, tools, armour and recipes',
    picture: ['ingot', '#9b4fe0'],
    Dialog: MaterialDialog,
  },
  thingMaker('Item', 'A gem, a coin, a key', ITEM, '#e0314b'),
  thingMaker('Sword', 'With the damage you choose', SWORD, '#3a7df0'),
  thingMaker('Ore', 'With a gem to mine from it', ORE, '#e0314b'),
  thingMaker('Crop', 'Seeds that grow in stages', CROP, '#f08a24'),
  thingMaker('Block', 'To build with', BLOCK, '#1fb59b'),
  thingMaker('Food', 'With effects, if you like', FOOD, '#f07ab8'),
  thingMaker('Tool', 'Pickaxe, axe, shovel or hoe', TOOL, '#58c04a'),
  thingMaker('Armour', 'One piece to wear', ARMOUR, '#f5d33b'),
  thingMaker('Spear', 'To jab and charge with', SPEAR, '#c9ced6'),
  { label: 'Music disc', hint: 'From your own songs', picture: ['disc', '#f08a24'], Dialog: DiscDialog },
  { label: 'Recipe', hint: 'Crafting or cooking', picture: IconGrid3x3, Dialog: RecipeDialog },
  thingMaker('Container', 'For ItemIO’s cables', CONTAINER, '#8a5a34'),
  {
    label: 'Weapon change',
    hint: 'For the game’s own; needs a mod',
    picture: IconSwords,
    Dialog: WeaponPatchDialog,
  },
  { label: 'Other pack’s item', hint: 'To use in recipes', picture: IconPuzzle, Dialog: ExternalItemDialog },
]

function MakerPicture({ picture: Picture }: Pick<Maker, 'picture'>): ReactNode {
  if ('0' in Picture) return <TemplateIcon template={Picture[0]} color={Picture[1]} />
  return (
    <ThemeIcon component="span" size={48} variant="light">
      <Picture size={28} aria-hidden />
    </ThemeIcon>
  )
}

export function MakerTiles({ onChoose }: { onChoose: (maker: Maker) => void }): ReactNode {
  return (
    <Tiles width={140}>
      {MAKERS.map((maker) => (
        <Tile
          key={maker.label}
          label={maker.label}
          hint={maker.hint}
          picture={<MakerPicture picture={maker.picture} />}
          onClick={() => onChoose(maker)}
        />
      ))}
    </Tiles>
  )
}
