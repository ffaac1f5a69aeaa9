<package xmlns="http://www.lovullo.com/rater"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="States">
  <import package="/rater/core/base" />

  The fifty United States and the District of Columbia, numbered in the order of their postal codes.

  <typedef name="State" desc="A state of the United States">
    <enum type="integer">
      <item value="0" name="STATE_NONE" desc="No state" />
      <item value="1" name="STATE_AK" desc="Alaska" />
      <item value="2" name="STATE_AL" desc="Alabama" />
      <item value="3" name="STATE_AR" desc="Arkansas" />
      <item value="4" name="STATE_AZ" desc="Arizona" />
      <item value="5" name="STATE_CA" desc="California" />
      <item value="6" name="STATE_CO" desc="Colorado" />
      <item value="7" name="STATE_CT" desc="Connecticut" />
      <item value="8" name="STATE_DC" desc="Washington DC" />
      <item value="9" name="STATE_DE" desc="Delaware" />
      <item value="10" name="STATE_FL" desc="Florida" />
      <item value="11" name="STATE_GA" desc="Georgia" />
      <item value="12" name="STATE_HI" desc="Hawaii" />
      <item value="13" name="STATE_IA" desc="Iowa" />
      <item value="14" name="STATE_ID" desc="Idaho" />
      <item value="15" name="STATE_IL" desc="Illinois" />
      <item value="16" name="STATE_IN" desc="Indiana" />
      <item value="17" name="STATE_KS" desc="Kansas" />
      <item value="18" name="STATE_KY" desc="Kentucky" />
      <item value="19" name="STATE_LA" desc="Louisiana" />
      <item value="20" name="STATE_MA" desc="Massachusetts" />
      <item value="21" name="STATE_MD" desc="Maryland" />
      <item value="22" name="STATE_ME" desc="Maine" />
      <item value="23" name="STATE_MI" desc="Michigan" />
      <item value="24" name="STATE_MN" desc="Minnesota" />
      <item value="25" name="STATE_MO" desc="Missouri" />
      <item value="26" name="STATE_MS" desc="Mississippi" />
      <item value="27" name="STATE_MT" desc="Montana" />
      <item value="28" name="STATE_NC" desc="North Carolina" />
      <item value="29" name="STATE_ND" desc="North Dakota" />
      <item value="30" name="STATE_NE" desc="Nebraska" />
      <item value="31" name="STATE_NH" desc="New Hampshire" />
      <item value="32" name="STATE_NJ" desc="New Jersey" />
      <item value="33" name="STATE_NM" desc="New Mexico" />
      <item value="34" name="STATE_NV" desc="Nevada" />
      <item value="35" name="STATE_NY" desc="New York" />
      <item value="36" name="STATE_OH" desc="Ohio" />
      <item value="37" name="STATE_OK" desc="Oklahoma" />
      <item value="38" name="STATE_OR" desc="Oregon" />
      <item value="39" name="STATE_PA" desc="Pennsylvania" />
      <item value="40" name="STATE_RI" desc="Rhode Island" />
      <item value="41" name="STATE_SC" desc="South Carolina" />
      <item value="42" name="STATE_SD" desc="South Dakota" />
      <item value="43" name="STATE_TN" desc="Tennessee" />
      <item value="44" name="STATE_TX" desc="Texas" />
      <item value="45" name="STATE_UT" desc="Utah" />
      <item value="46" name="STATE_VA" desc="Virginia" />
      <item value="47" name="STATE_VT" desc="Vermont" />
      <item value="48" name="STATE_WA" desc="Washington" />
      <item value="49" name="STATE_WI" desc="Wisconsin" />
      <item value="50" name="STATE_WV" desc="West Virginia" />
      <item value="51" name="STATE_WY" desc="Wyoming" />
    </enum>
  </typedef>

  <template name="_for-each-state_" desc="Repeat the body for each state">
    <param name="@values@" desc="What to repeat; it sees each attribute of the sets below" />

    <inline-template>
      <for-each>
        <set state_name="Alaska" state_upper="AK" state_lower="ak" upper_lower="Ak" state_const="STATE_AK" />
        <set state_name="Alabama" state_upper="AL" state_lower="al" upper_lower="Al" state_const="STATE_AL" />
        <set state_name="Arkansas" state_upper="AR" state_lower="ar" upper_lower="Ar" state_const="STATE_AR" />
        <set state_name="Arizona" state_upper="AZ" state_lower="az" upper_lower="Az" state_const="STATE_AZ" />
        <set state_name="California" state_upper="CA" state_lower="ca" upper_lower="Ca" state_const="STATE_CA" />
        <set state_name="Colorado" state_upper="CO" state_lower="co" upper_lower="Co" state_const="STATE_CO" />
        <set state_name="Connecticut" state_upper="CT" state_lower="ct" upper_lower="Ct" state_const="STATE_CT" />
        <set state_name="Washington DC" state_upper="DC" state_lower="dc" upper_lower="Dc" state_const="STATE_DC" />
        <set state_name="Delaware" state_upper="DE" state_lower="de" upper_lower="De" state_const="STATE_DE" />
        <set state_name="Florida" state_upper="FL" state_lower="fl" upper_lower="Fl" state_const="STATE_FL" />
        <set state_name="Georgia" state_upper="GA" state_lower="ga" upper_lower="Ga" state_const="STATE_GA" />
        <set state_name="Hawaii" state_upper="HI" state_lower="hi" upper_lower="Hi" state_const="STATE_HI" />
        <set state_name="Iowa" state_upper="IA" state_lower="ia" upper_lower="Ia" state_const="STATE_IA" />
        <set state_name="Idaho" state_upper="ID" state_lower="id" upper_lower="Id" state_const="STATE_ID" />
        <set state_name="Illinois" state_upper="IL" state_lower="il" upper_lower="Il" state_const="STATE_IL" />
        <set state_name="Indiana" state_upper="IN" state_lower="in" upper_lower="In" state_const="STATE_IN" />
        <set state_name="Kansas" state_upper="KS" state_lower="ks" upper_lower="Ks" state_const="STATE_KS" />
        <set state_name="Kentucky" state_upper="KY" state_lower="ky" upper_lower="Ky" state_const="STATE_KY" />
        <set state_name="Louisiana" state_upper="LA" state_lower="la" upper_lower="La" state_const="STATE_LA" />
        <set state_name="Massachusetts" state_upper="MA" state_lower="ma" upper_lower="Ma" state_const="STATE_MA" />
        <set state_name="Maryland" state_upper="MD" state_lower="md" upper_lower="Md" state_const="STATE_MD" />
        <set state_name="Maine" state_upper="ME" state_lower="me" upper_lower="Me" state_const="STATE_ME" />
        <set state_name="Michigan" state_upper="MI" state_lower="mi" upper_lower="Mi" state_const="STATE_MI" />
        <set state_name="Minnesota" state_upper="MN" state_lower="mn" upper_lower="Mn" state_const="STATE_MN" />
        <set state_name="Missouri" state_upper="MO" state_lower="mo" upper_lower="Mo" state_const="STATE_MO" />
        <set state_name="Mississippi" state_upper="MS" state_lower="ms" upper_lower="Ms" state_const="STATE_MS" />
        <set state_name="Montana" state_upper="MT" state_lower="mt" upper_lower="Mt" state_const="STATE_MT" />
        <set state_name="North Carolina" state_upper="NC" state_lower="nc" upper_lower="Nc" state_const="STATE_NC" />
        <set state_name="North Dakota" state_upper="ND" state_lower="nd" upper_lower="Nd" state_const="STATE_ND" />
        <set state_name="Nebraska" state_upper="NE" state_lower="ne" upper_lower="Ne" state_const="STATE_NE" />
        <set state_name="New Hampshire" state_upper="NH" state_lower="nh" upper_lower="Nh" state_const="STATE_NH" />
        <set state_name="New Jersey" state_upper="NJ" state_lower="nj" upper_lower="Nj" state_const="STATE_NJ" />
        <set state_name="New Mexico" state_upper="NM" state_lower="nm" upper_lower="Nm" state_const="STATE_NM" />
        <set state_name="Nevada" state_upper="NV" state_lower="nv" upper_lower="Nv" state_const="STATE_NV" />
        <set state_name="New York" state_upper="NY" state_lower="ny" upper_lower="Ny" state_const="STATE_NY" />
        <set state_name="Ohio" state_upper="OH" state_lower="oh" upper_lower="Oh" state_const="STATE_OH" />
        <set state_name="Oklahoma" state_upper="OK" state_lower="ok" upper_lower="Ok" state_const="STATE_OK" />
        <set state_name="Oregon" state_upper="OR" state_lower="or" upper_lower="Or" state_const="STATE_OR" />
        <set state_name="Pennsylvania" state_upper="PA" state_lower="pa" upper_lower="Pa" state_const="STATE_PA" />
        <set state_name="Rhode Island" state_upper="RI" state_lower="ri" upper_lower="Ri" state_const="STATE_RI" />
        <set state_name="South Carolina" state_upper="SC" state_lower="sc" upper_lower="Sc" state_const="STATE_SC" />
        <set state_name="South Dakota" state_upper="SD" state_lower="sd" upper_lower="Sd" state_const="STATE_SD" />
        <set state_name="Tennessee" state_upper="TN" state_lower="tn" upper_lower="Tn" state_const="STATE_TN" />
        <set state_name="Texas" state_upper="TX" state_lower="tx" upper_lower="Tx" state_const="STATE_TX" />
        <set state_name="Utah" state_upper="UT" state_lower="ut" upper_lower="Ut" state_const="STATE_UT" />
        <set state_name="Virginia" state_upper="VA" state_lower="va" upper_lower="Va" state_const="STATE_VA" />
        <set state_name="Vermont" state_upper="VT" state_lower="vt" upper_lower="Vt" state_const="STATE_VT" />
        <set state_name="Washington" state_upper="WA" state_lower="wa" upper_lower="Wa" state_const="STATE_WA" />
        <set state_name="Wisconsin" state_upper="WI" state_lower="wi" upper_lower="Wi" state_const="STATE_WI" />
        <set state_name="West Virginia" state_upper="WV" state_lower="wv" upper_lower="Wv" state_const="STATE_WV" />
        <set state_name="Wyoming" state_upper="WY" state_lower="wy" upper_lower="Wy" state_const="STATE_WY" />
      </for-each>

      <param-copy name="@values@" />
    </inline-template>
  </template>

  These have an index for each value of the type, to loop over.

  <classify as="state-all" yields="stateAll" desc="True for every state">
    <match on="NVEC_STATE_ALL" />
  </classify>

  <const name="NVEC_STATE_ALL" type="integer" desc="A one for every state">
    <item value="1" desc="No state" />
    <t:for-each-state><item value="1" desc="@state_name@" /></t:for-each-state>
  </const>
</package>
