import type { ComponentProps, CSSProperties, ReactElement } from "react";

type SliderProps = ComponentProps<"input"> & { value: number; min: number; max: number };

/** The browser's own range input, restyled by `.slider` in globals.css. */
export function Slider(props: SliderProps): ReactElement {
  const share = Math.min(1, (props.value - props.min) / (props.max - props.min));
  const style = { "--filled": `${share * 100}%` } as CSSProperties;
  return <input type="range" className="slider" style={style} {...props} />;
}
