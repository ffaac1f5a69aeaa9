<package xmlns="http://www.lovullo.com/rater"
         xmlns:n="urn:unplugin-tame:native"
         title="Lookups">
  These templates hand their arguments to the compiler. They import nothing, so that they work beside any
  copy of the standard library. An argument that is not given is empty, which removes its attribute.

  <template name="_lookup_" desc="The cell of a table's first row that fits every key">
    <param name="@table@" desc="An imported .csv, .csvm or .xlsx file"><text /></param>
    <param name="@field@" desc="The column of the result"><text /></param>
    <param name="@sheet@" desc="The tab of a workbook"><text /></param>
    <param name="@default@" desc="The result if nothing fits: a name, or a number after #"><text /></param>
    <param name="@type@" desc="The enum whose words the results are"><text /></param>
    <param name="@none@" desc="The text of a cell that has no value"><text /></param>
    <param name="@values@" desc="Keys, and the column of a grid" />

    <n:lookup table="@table@" field="@field@" sheet="@sheet@" default="@default@" type="@type@" none="@none@">
      <param-copy name="@values@" />
    </n:lookup>
  </template>

  <template name="_key_" desc="A condition of a lookup">
    <param name="@field@" desc="The column whose cell must match the value"><text /></param>
    <param name="@from@" desc="The column whose cell is at most the value"><text /></param>
    <param name="@to@" desc="The column whose cell is at least the value"><text /></param>
    <param name="@along@" desc="The column to interpolate along"><text /></param>
    <param name="@beyond@" desc="hold, for the nearest row past the ends of a curve"><text /></param>
    <param name="@name@" desc="Name of the value"><text /></param>
    <param name="@index@" desc="Its index"><text /></param>
    <param name="@type@" desc="Its type, if it is no param"><text /></param>
    <param name="@values@" desc="A calculation, in place of the name" />

    <n:key field="@field@" from="@from@" to="@to@" along="@along@" beyond="@beyond@"
           name="@name@" index="@index@" type="@type@">
      <param-copy name="@values@" />
    </n:key>
  </template>

  <template name="_column_" desc="The column of a grid: the first whose heading matches a value">
    <param name="@name@" desc="Name of the value"><text /></param>
    <param name="@index@" desc="Its index"><text /></param>
    <param name="@type@" desc="Its type, if it is no param"><text /></param>
    <param name="@values@" desc="A calculation, in place of the name" />

    <n:column name="@name@" index="@index@" type="@type@">
      <param-copy name="@values@" />
    </n:column>
  </template>

  <template name="_column-type_" desc="An enum of the distinct cells of a column">
    <param name="@name@" desc="Name of the type" />
    <param name="@table@" desc="An imported .csv, .csvm or .xlsx file"><text /></param>
    <param name="@field@" desc="The column"><text /></param>
    <param name="@sheet@" desc="The tab of a workbook"><text /></param>
    <param name="@desc@" desc="Description of the type"><param-value name="@field@" /></param>
    <param name="@desc-field@" desc="The column that describes each item"><text /></param>

    <unless name="@name@"><error>a column's type needs a `name`</error></unless>

    <n:column-type name="@name@" table="@table@" field="@field@" sheet="@sheet@"
                   desc="@desc@" desc-field="@desc-field@" />
  </template>
</package>
