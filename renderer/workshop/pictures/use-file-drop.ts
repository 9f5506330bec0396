import { useState, type DragEvent } from 'react'

interface DropTarget {
  readonly 'data-over': true | undefined
  readonly onDragOver: (event: DragEvent) => void
  readonly onDragLeave: () => void
  readonly onDropCapture: () => void
  readonly onDrop: (event: DragEvent) => void
}

const MEDIA = /^(image|audio)\/|ogg/

/** Props for an element that takes dropped files of these types. Others, such as packs, go on to the window. */
export function useFileDrop(onFiles: (files: File[]) => void, types = MEDIA): DropTarget {
  const [isOver, setIsOver] = useState(false)
  const claim = (event: DragEvent): boolean => {
    const isOurs =
      !event.defaultPrevented &&
      [...event.dataTransfer.items].some(({ kind, type }) => kind === 'file' && types.test(type))
    if (isOurs) event.preventDefault()
    return isOurs
  }
  return {
    'data-over': isOver || undefined,
    onDragOver: (event) => setIsOver(claim(event)),
    onDragLeave: () => setIsOver(false),
    onDropCapture: () => setIsOver(false),
    onDrop: (event) => claim(event) && onFiles([...event.dataTransfer.files]),
  }
}
