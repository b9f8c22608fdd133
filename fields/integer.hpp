#pragma once

#include <boost/multiprecision/cpp_int.hpp>

namespace fqcodes {

/// An exact count of any size.
using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

}  // namespace fqcodes
