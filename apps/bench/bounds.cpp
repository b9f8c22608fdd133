// Times Delsarte's linear program at length 100, and the quick bound that `info` uses.
#include <fmt/core.h>

#include <algorithm>
#include <chrono>

#include <fqcodes/codes/bounds/bounds.hpp>

using namespace fqcodes;
template <class F> double seconds(F f){auto s=std::chrono::steady_clock::now(); try{f();}catch(LimitReached&){} return std::chrono::duration<double>(std::chrono::steady_clock::now()-s).count();}
int main() {
  Budget b{.time_limit=1.5};
  for (Element q : {2, 3, 16}) for (std::size_t d : {10, 30}) {
    unsetenv("HOM");
    double t1=seconds([&]{(void)bound_on_size(Bound::delsarte,100,d,q,b);});
    setenv("HOM","1",1);
    double t2=seconds([&]{(void)bound_on_size(Bound::delsarte,100,d,q,b);});
    double t3=seconds([&]{(void)bound_on_distance(Bound::delsarte,100,100-2*d,q,b);});
    fmt::print("q{} d{} {:.3f} {:.3f} {:.3f}\n",q,d,t1,t2,t3);
  }
  for (auto [n,k] : {std::pair{32,16},{1000,500},{8000,4000},{64800,32400},{65000,10},{1000000,999000},{1000000,20}}) fmt::print("{} {} {:.4f} {}\n",n,k,seconds([&]{(void)distance_upper_bound(n,k);}),distance_upper_bound(n,k).d);
  fmt::print("{:.4f}\n",seconds([&]{(void)distance_upper_bound(32,16,3);}));
}
