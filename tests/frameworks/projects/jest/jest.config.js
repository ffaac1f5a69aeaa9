export default {
  transform: { '\\.xml$': 'unplugin-tame/jest', '\\.[jt]sx?$': 'babel-jest' },
};
