// The build, and Vitest, import these as their text.
declare module '*.php' {
  const text: string;
  export default text;
}

declare module '*?raw' {
  const text: string;
  export default text;
}
