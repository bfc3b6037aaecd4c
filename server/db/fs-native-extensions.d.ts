declare module "fs-native-extensions" {
  /** Takes the operating system's exclusive lock on an open file, unless somebody has it. */
  export function tryLock(fd: number): boolean;
}
