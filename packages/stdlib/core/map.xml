<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Value maps">
  A set of cases that all test one value for equality. The set hands that value's name and index to
  its arms as metadata.

  <template name="_map-set_" desc="The result of the first arm that holds">
    <param name="@name@" desc="Name of the value to test" />
    <param name="@index@" desc="Its index"><text /></param>
    <param name="@values@" desc="Arms" />
    <param name="@label@" desc="Label of the result"><text /></param>
    <param name="@default@" desc="Literal result if no arm holds"><text /></param>

    <c:cases label="@label@">
      <param-copy name="@values@">
        <param-meta name="map-set-name" value="@name@" />
        <param-meta name="map-set-index" value="@index@" />
        <param-meta name="map-set-default" value="@default@" />
      </param-copy>

      <unless name="@default@" eq="">
        <c:otherwise><c:const value="@default@" desc="Default" /></c:otherwise>
      </unless>
    </c:cases>
  </template>

  <template name="_map_" desc="An arm for one value">
    <param name="@from@" desc="Name of the scalar that the tested value must equal" />
    <param name="@value@" desc="Literal result" />
    <param name="@to@" desc="Name of the result, if there is no literal" />
    <param name="@to-index@" desc="Its index"><text /></param>
    <param name="@type@" desc="Type of the literal"><text /></param>
    <param name="@desc@" desc="Description of the literal"><text>Value for </text><param-value name="@from@" /></param>
    <param name="@name@" desc="Name of the value to test"><param-inherit meta="map-set-name" /></param>
    <param name="@index@" desc="Its index"><param-inherit meta="map-set-index" /></param>

    <c:case>
      <c:when name="@name@" index="@index@"><c:eq><c:value-of name="@from@" /></c:eq></c:when>

      <if name="@value@"><c:const value="@value@" type="@type@" desc="@desc@" /></if>
      <unless name="@value@"><c:value-of name="@to@" index="@to-index@" /></unless>
    </c:case>
  </template>

  <template name="_map-else_" desc="The arm for all other values">
    <param name="@value@" desc="Literal result" />
    <param name="@to@" desc="Name of the result, if there is no literal" />
    <param name="@desc@" desc="Description of the literal"><text>Default</text></param>
    <param name="@to-index@" desc="Index of the named result"><text /></param>
    <param name="@__default@" desc="Default of the set"><param-inherit meta="map-set-default" /></param>

    <unless name="@__default@" eq="">
      <error>a `t:map-set` can have a `default` or a `t:map-else`, but not both</error>
    </unless>

    <c:otherwise>
      <if name="@value@"><c:const value="@value@" desc="@desc@" /></if>
      <unless name="@value@"><c:value-of name="@to@" index="@to-index@" /></unless>
    </c:otherwise>
  </template>
</package>
