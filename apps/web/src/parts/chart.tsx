import type { Drawing } from '@bracket/charts';
import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import {
  createElement,
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';

const MOST_ZOOM = 40;
const PAN_PIXELS = 60;
const DIRECTIONS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** React makes the elements, so no text is ever parsed as markup. */
function toElement({ tag, attributes, children }: Drawing, key?: number): ReactNode {
  const camel = (name: string) =>
    name.startsWith('aria')
      ? name
      : name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const props = Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [camel(name), value]),
  );
  return createElement(
    tag,
    { ...props, key },
    ...children.map((child, at) => (typeof child === 'string' ? child : toElement(child, at))),
  );
}

export function Chart({ drawing }: { drawing: Drawing }) {
  const picture = useMemo(() => toElement(drawing), [drawing]);
  return <div className="chart">{picture}</div>;
}

export function ZoomableChart({ drawing }: { drawing: Drawing }) {
  const picture = useMemo(() => toElement(drawing), [drawing]);
  const frame = useRef<HTMLDivElement>(null);
  const [hovered, setHovered] = useState('');
  const behaviour = useMemo(
    () =>
      zoom<HTMLDivElement, unknown>()
        .scaleExtent([1, MOST_ZOOM])
        // A plain turn of the wheel still scrolls the page, as does one finger while all is in view.
        .filter(function (event: WheelEvent | TouchEvent) {
          if ('touches' in event) return event.touches.length > 1 || zoomTransform(this).k > 1;
          return event.type !== 'wheel' || event.ctrlKey;
        })
        .constrain((transform, extent) => zoom().constrain()(transform, extent, extent))
        .on('zoom', function ({ transform: { x, y, k } }: D3ZoomEvent<HTMLDivElement, unknown>) {
          select(this).select('svg').style('transform', `translate(${x}px, ${y}px) scale(${k})`);
        }),
    [],
  );
  const onFrame = (
    move: (selection: ReturnType<typeof select<HTMLDivElement, unknown>>) => void,
  ) => {
    if (frame.current) move(select(frame.current));
  };
  useEffect(() => onFrame(behaviour), [behaviour]);
  const pan = (event: KeyboardEvent) => {
    const direction = DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    onFrame((own) =>
      behaviour.translateBy(own, PAN_PIXELS * direction[0], PAN_PIXELS * direction[1]),
    );
  };
  return (
    <figure>
      <div
        ref={frame}
        className="chart zoomable"
        role="group"
        aria-label="The picture. The arrow keys move it."
        tabIndex={0}
        onKeyDown={pan}
        onPointerOver={({ target }) =>
          setHovered((target as Element).querySelector(':scope > title')?.textContent ?? '')
        }
      >
        {picture}
      </div>
      <figcaption className="row">
        <button onClick={() => onFrame((own) => behaviour.scaleBy(own, 2))}>Zoom in</button>
        <button onClick={() => onFrame((own) => behaviour.scaleBy(own, 0.5))}>Zoom out</button>
        <button onClick={() => onFrame((own) => behaviour.transform(own, zoomIdentity))}>
          Fit
        </button>
        <span className="quiet">{hovered || 'Point at a part to see what it is.'}</span>
      </figcaption>
    </figure>
  );
}
