<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Intervals">
  <import package="/rater/core/numeric/percent" export="true" />
  <import package="/rater/core/numeric/common" export="true" />
  <import package="/rater/core/numeric/round" export="true" />

  Maps a value by the interval that it falls in. Each endpoint closes an interval on the right; they
  are tried as written, so list them in rising order.

  <template name="_map-interval_" desc="The result of the interval that holds a value">
    <param name="@values@" desc="Endpoints" />
    <param name="@name@" desc="Name of the value" />
    <param name="@start@" desc="Literal start of the first interval, included" />
    <param name="@index@" desc="Index of the value"><text /></param>
    <param name="@low@" desc="Name of the result below the start"><text>#0</text></param>
    <param name="@lowindex@" desc="Its index"><text /></param>
    <param name="@high@" desc="Name of the result above every endpoint"><text>#0</text></param>
    <param name="@highindex@" desc="Its index"><text /></param>

    <c:cases>
      <c:case>
        <c:when name="@name@" index="@index@"><c:lt><c:const value="@start@" desc="Start" /></c:lt></c:when>
        <c:value-of name="@low@" index="@lowindex@" />
      </c:case>

      <param-copy name="@values@">
        <param-meta name="map-interval-name" value="@name@" />
        <param-meta name="map-interval-index" value="@index@" />
      </param-copy>

      <c:otherwise><c:value-of name="@high@" index="@highindex@" /></c:otherwise>
    </c:cases>
  </template>

  <template name="_endpoint_" desc="An interval, given by its upper end">
    <param name="@value@" desc="Literal upper end, included" />
    <param name="@map@" desc="Name of the result" />
    <param name="@mapindex@" desc="Its index"><text /></param>
    <param name="@desc@" desc="Description of the interval"><text>Upper end</text></param>
    <param name="@__name@" desc="Name of the mapped value"><param-inherit meta="map-interval-name" /></param>
    <param name="@__index@" desc="Its index"><param-inherit meta="map-interval-index" /></param>

    <if name="@__name@" eq=""><error>`t:endpoint` must stand inside a `t:map-interval`</error></if>

    <c:case>
      <c:when name="@__name@" index="@__index@"><c:lte><c:const value="@value@" desc="@desc@" /></c:lte></c:when>
      <c:value-of name="@map@" index="@mapindex@" />
    </c:case>
  </template>
</package>
