import { Button, Chip, Group, Modal, Stack, Text, Title } from '@mantine/core'
import { useDisclosure, useSessionStorage } from '@mantine/hooks'
import { IconCaretRightFilled, IconPlus } from '@tabler/icons-react'
import { useMemo, useState, type ReactNode } from 'react'
import { Route, Routes, useNavigate } from 'react-router'
import { matching } from '../fields/IdField.tsx'
import { Tile, Tiles } from '../fields/layout.tsx'
import { SearchBox } from '../fields/SearchBox.tsx'
import { MakerDialog } from '../making/MakerDialog.tsx'
import type { Maker } from '../making/maker.ts'
import { MakerTiles } from '../making/MakerTiles.tsx'
import { RefIcon } from '../pictures/icons.tsx'
import { entryUrl, useProject } from '../session/open-project.ts'
import { entryCards, entryKey, SHELVES, type EntryCard } from './cards.ts'
import classes from './entries.module.css'
import { EntryPage } from './EntryPage.tsx'
import { ProblemMark } from './ProblemMark.tsx'

const PAGE = 120

export function CreationsSection(): ReactNode {
  return (
    <Routes>
      <Route path=":section/:entryId" element={<EntryPage />} />
      <Route path="*" element={<Creations />} />
    </Routes>
  )
}

function Creations(): ReactNode {
  const { project } = useProject()
  const cards = useMemo(() => entryCards(project), [project])
  const [isChoosing, menu] = useDisclosure()
  const [maker, setMaker] = useState<Maker>()
  const choose = (chosen: Maker): void => {
    menu.close()
    setMaker(chosen)
  }
  return (
    <>
      {cards.length > 0 ? (
        <Shelves cards={cards} onMake={menu.open} />
      ) : (
        <Stack gap="sm">
          <Title order={2}>What would you like to make first?</Title>
          <MakerTiles onChoose={choose} />
        </Stack>
      )}
      {isChoosing && (
        <Modal opened title="Make something" size={820} yOffset={16} onClose={menu.close}>
          <MakerTiles onChoose={choose} />
        </Modal>
      )}
      {maker && <MakerDialog maker={maker} onClose={() => setMaker(undefined)} />}
    </>
  )
}

function Shelves({ cards, onMake }: { cards: readonly EntryCard[]; onMake: () => void }): ReactNode {
  const { id, problems } = useProject()
  const navigate = useNavigate()
  const [{ words, shelf }, setView] = useSessionStorage({
    key: `packwright.workshop.view.1.${id}`,
    defaultValue: { words: '', shelf: 'All' },
    getInitialValueInEffect: false,
  })
  const [limit, setLimit] = useState(PAGE)
  const found = matching(cards, words.trim())
  const on = (name: string): EntryCard[] => found.filter((card) => name === 'All' || card.shelf === name)
  const shelves = ['All', ...SHELVES].filter(
    (name) => name === shelf || name === 'All' || on(name).length > 0,
  )
  const shown = on(shelf)
  const byEntry = Map.groupBy(problems, ({ entry }) => entry && entryKey(entry))
  return (
    <Stack gap="sm">
      <Group gap="xs">
        <SearchBox
          label="Search your creations"
          words={words}
          onChange={(typed) => setView({ shelf, words: typed })}
        />
        <Button leftSection={<IconPlus size={18} />} onClick={onMake}>
          Make something
        </Button>
      </Group>
      <Chip.Group value={shelf} onChange={(name) => setView({ words, shelf: String(name) })}>
        <Group gap={6} role="radiogroup" aria-label="Kind">
          {shelves.map((name) => (
            <Chip key={name} value={name} name="shelf">
              {name} ({on(name).length})
            </Chip>
          ))}
        </Group>
      </Chip.Group>
      <Tiles width={120}>
        {shown.slice(0, limit).map((card) => (
          <Tile
            key={entryKey(card)}
            label={card.name}
            hint={
              <>
                {card.hint}
                <ProblemMark className={classes.mark} problems={byEntry.get(entryKey(card)) ?? []} />
              </>
            }
            picture={<CardPicture card={card} />}
            onClick={() => void navigate(entryUrl(id, card))}
          />
        ))}
      </Tiles>
      {shown.length === 0 && <Text c="dimmed">Nothing here matches. Try other words, or another kind.</Text>}
      {shown.length > limit && (
        <Button variant="subtle" onClick={() => setLimit(limit + PAGE)}>
          Show more ({shown.length - limit} left)
        </Button>
      )}
    </Stack>
  )
}

function CardPicture({ card: { picture, ingredients } }: { card: EntryCard }): ReactNode {
  if (!ingredients) return <RefIcon itemRef={picture} size={48} />
  const isGrid = ingredients.length > 1
  return (
    <span className={classes.recipe}>
      <span className={classes.cells} data-grid={isGrid || undefined}>
        {ingredients.map((ref, cell) => (
          <span key={cell}>{ref && <RefIcon itemRef={ref} size={isGrid ? 16 : 32} />}</span>
        ))}
      </span>
      <IconCaretRightFilled size={12} aria-hidden />
      <RefIcon itemRef={picture} />
    </span>
  )
}
