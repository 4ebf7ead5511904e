export enum Grade {
  Easy = 5,
  Steep = 3,
}

export interface Trail {
  name: string;
  kilometres: number;
  grade: Grade;
}

export function hoursFor({ kilometres, grade }: Trail): number {
  return kilometres / grade;
}
