<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:n="urn:unplugin-tame:native"
         title="Money">
  It imports nothing, so that it works beside any copy of the standard library.

  <template name="_round-money_" desc="The body, rounded as the decimal that it stands for">
    <param name="@values@" desc="The amount" />
    <param name="@places@" desc="Digits to keep after the point"><text>2</text></param>
    <param name="@mode@" desc="half-up, half-even, up or down"><text>half-up</text></param>

    <n:call name="roundMoney" label="Rounded {@mode@} to {@places@} places">
      <c:sum><param-copy name="@values@" /></c:sum>
      <c:const value="@places@" desc="Places" />

      <if name="@mode@" eq="half-up"><c:const value="0" desc="Half away from zero" /></if>
      <if name="@mode@" eq="half-even"><c:const value="1" desc="Half to even" /></if>
      <if name="@mode@" eq="up"><c:const value="2" desc="Away from zero" /></if>
      <if name="@mode@" eq="down"><c:const value="3" desc="Towards zero" /></if>
    </n:call>

    <unless name="@mode@" eq="half-up">
      <unless name="@mode@" eq="half-even">
        <unless name="@mode@" eq="up">
          <unless name="@mode@" eq="down">
            <error>
              `mode` must be `half-up`, `half-even`, `up` or `down`, not `<param-value name="@mode@" />`
            </error>
          </unless>
        </unless>
      </unless>
    </unless>
  </template>
</package>
